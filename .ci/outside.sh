# For a check to source. Moves to $scratch, where `user_dotnet` works as an outside team's would, from the packages in $packages.
# Ours come from this build alone, never from a cache. The rest are those that the build has already fetched.
cache=$(dotnet nuget locals global-packages --list | sed 's/^global-packages: //')
cd "$scratch"
cat >nuget.config <<XML
<configuration>
  <packageSources><clear /><add key="built" value="$packages" /><add key="fetched" value="$cache" /></packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="built"><package pattern="Picard.*" /></packageSource>
    <packageSource key="fetched"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML
user_dotnet() { NUGET_PACKAGES=$scratch/cache dotnet "$@"; }
