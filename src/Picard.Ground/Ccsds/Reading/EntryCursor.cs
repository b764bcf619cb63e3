using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Walks through a message's statements, and holds its comments for the part that follows them.</summary>
internal sealed class EntryCursor
{
    /// <summary>The characters of comments that are kept.</summary>
    public const int MostCommentCharacters = 4_000_000;

    // Each comment counts as this many more, for the memory that an empty one takes.
    private const int CommentOverhead = 16;

    private readonly IEnumerator<Entry> entries;
    private readonly List<string> comments = [];
    private readonly List<Entry> latest = [];
    private long commentCharacters;

    public EntryCursor(string path, IEnumerator<Entry> entries)
    {
        (Path, this.entries) = (path, entries);
        Take();
    }

    public string Path { get; }

    /// <summary>The next statement that is not a comment.</summary>
    public Entry Next { get; private set; }

    /// <summary>The last three statements that were taken.</summary>
    public IReadOnlyList<Entry> Latest => latest;

    /// <summary>What was odd in the file without making it unusable.</summary>
    public List<string> Warnings { get; } = [];

    public Entry Take()
    {
        Entry taken = Next;
        if (latest.Count == 3) latest.RemoveAt(0);
        if (taken.Keyword is not null) latest.Add(taken);
        bool more;
        while ((more = entries.MoveNext()) && entries.Current.Keyword == Entry.Comment) Keep(entries.Current);
        Next = more ? entries.Current : new(taken.Line, Entry.End);
        return taken;
    }

    /// <summary>Takes the next statement if it has this keyword.</summary>
    public bool Accept(string keyword)
    {
        if (Next.Keyword != keyword) return false;
        Take();
        return true;
    }

    public void Expect(string keyword)
    {
        if (!Accept(keyword)) throw Unexpected(keyword);
    }

    /// <summary>Hands over the comments passed so far.</summary>
    public void MoveComments(List<string> to)
    {
        to.AddRange(comments);
        comments.Clear();
    }

    public double Number(in Entry entry)
    {
        if (NumberText.TryParse(entry.Value, out double value)) return value;

        string cause =
            NumberText.CouldBeThousands(entry.Value) ? "could hold decimals or thousands; use a point" : "is not a number";
        throw Error(entry.Line, $"{entry.Keyword}: {InputException.Quote(entry.Value)} {cause}");
    }

    public Epoch Epoch(in Entry entry, TimeScale scale)
    {
        try
        {
            return Time.Epoch.Parse(entry.Value, scale);
        }
        catch (FormatException error)
        {
            throw Error(entry.Line, $"{entry.Keyword}: {InputException.Quote(entry.Value)} is not a time: {error.Message}");
        }
    }

    public InputException Unexpected(string wanted) => Error(Next.Line, Next.Keyword switch
    {
        Entry.End => $"the file ends where {wanted} should follow",
        Entry.Row => $"expected {wanted}, but found {InputException.Quote(Next.Value)}",
        _ when Next.IsVersion => "a second message begins here; give each message a file of its own",
        _ => $"expected {wanted}, but found the keyword {InputException.Quote(Next.Keyword)}",
    });

    public InputException Error(long line, string cause) => new(Path, line, cause);

    private void Keep(in Entry comment)
    {
        bool hadRoom = commentCharacters <= MostCommentCharacters;
        commentCharacters += comment.Value.Length + CommentOverhead;
        if (commentCharacters <= MostCommentCharacters) comments.Add(comment.Value);
        else if (hadRoom) Warnings.Add(Error(comment.Line, "comments from here on are past the limit, and are not kept").Message);
    }
}
