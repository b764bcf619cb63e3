return Picard.Transport.FlightHost.Run(args);
