<?xml version="1.0" encoding="UTF-8"?>
<opm id="CCSDS_OPM_VERS" version="3.0">
  <header>
    <COMMENT>A made-up station, 20 km above the chaser and 50 km ahead of it.</COMMENT>
    <CREATION_DATE>2026-03-01T00:00:00</CREATION_DATE>
    <ORIGINATOR>PICARD</ORIGINATOR>
  </header>
  <body>
    <segment>
      <metadata>
        <OBJECT_NAME>STATION</OBJECT_NAME>
        <OBJECT_ID>2026-901A</OBJECT_ID>
        <CENTER_NAME>EARTH</CENTER_NAME>
        <REF_FRAME>GCRF</REF_FRAME>
        <TIME_SYSTEM>UTC</TIME_SYSTEM>
      </metadata>
      <data>
        <stateVector>
          <EPOCH>2026-060T12:00:00</EPOCH>
          <X units="km">4141.771062</X>
          <Y units="km">5143.763020</Y>
          <Z units="km">1612.525493</Z>
          <X_DOT units="km/s">-4.689372392</X_DOT>
          <Y_DOT units="km/s">1.982872834</Y_DOT>
          <Z_DOT units="km/s">5.719524409</Z_DOT>
        </stateVector>
      </data>
    </segment>
  </body>
</opm>
