using MyMission.Flight;
using Picard.Transport;

// Sets all memory aside, and then serves the link until it is stopped. --help lists the options.
return FlightHost.Run(args, new FlightProgram());
