<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the declarations by src/Picard.Generator. Do not edit. -->
<SpaceSystem name="Picard" shortDescription="The link of Picard.Onboard's flight software" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <Header version="2" validationStatus="Working" />
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="u3" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="3" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u1" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="1" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u11" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="11" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u2" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="2" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u14" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="14" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u16" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u7" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="7" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u8" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="u64" signed="false" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="64" encoding="unsigned" />
      </IntegerParameterType>
      <BinaryParameterType name="b128">
        <BinaryDataEncoding>
          <SizeInBits>
            <FixedValue>128</FixedValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryParameterType>
      <IntegerParameterType name="u32" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="Outcome">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Done" />
          <Enumeration value="1" label="BadValue" />
          <Enumeration value="2" label="OutOfOrder" />
          <Enumeration value="3" label="OverCapacity" />
          <Enumeration value="4" label="Forbidden" />
          <Enumeration value="5" label="NoAnswer" />
        </EnumerationList>
      </EnumeratedParameterType>
      <StringParameterType name="text">
        <StringDataEncoding encoding="US-ASCII">
          <SizeInBits>
            <Fixed>
              <FixedValue>1280</FixedValue>
            </Fixed>
            <TerminationChar>00</TerminationChar>
          </SizeInBits>
        </StringDataEncoding>
      </StringParameterType>
      <FloatParameterType name="Telemetry_Time_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <EnumeratedParameterType name="Phase">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Idle" />
          <Enumeration value="1" label="Coasting" />
          <Enumeration value="2" label="Burning" />
          <Enumeration value="3" label="Holding" />
          <Enumeration value="4" label="Settling" />
          <Enumeration value="5" label="Complete" />
          <Enumeration value="6" label="Cancelled" />
          <Enumeration value="7" label="Aborted" />
          <Enumeration value="8" label="Corrupt" />
          <Enumeration value="9" label="Missed" />
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="BurnKind">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="None" />
          <Enumeration value="1" label="Departure" />
          <Enumeration value="2" label="Correction" />
          <Enumeration value="3" label="Arrival" />
          <Enumeration value="4" label="Manoeuvre" />
          <Enumeration value="5" label="Escape" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="Refusals" signed="false" sizeInBits="32">
        <LongDescription>bit 0: NotConverged, bit 1: Unsteady, bit 2: StaleNavigation, bit 3: BadNavigation, bit 4: LowAltitude, bit 5: DeltaV, bit 6: Propellant, bit 7: DispersedMiss, bit 8: DispersedAltitude, bit 9: EngineFault, bit 10: Expired, bit 11: Corruption, bit 12: BadTime, bit 13: DoubtfulNavigation, bit 14: DoubtfulTarget, bit 15: StaleTarget, bit 16: LowPeriapsis, bit 17: Unfinished, bit 18: ArrivalMiss, bit 19: ArrivalSpeed, bit 20: KeepOut, bit 21: FreeDrift, bit 22: NoEscape, bit 23: OutOfBounds, bit 24: OverSpeed, bit 25: Slewing, bit 26: NoBurnWindow, bit 27: BurnTooLong, bit 28: WrongBranch</LongDescription>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <BooleanParameterType name="flag" zeroStringValue="false" oneStringValue="true">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
      </BooleanParameterType>
      <EnumeratedParameterType name="Status">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Ok" />
          <Enumeration value="1" label="BadInput" />
          <Enumeration value="2" label="NoSolution" />
          <Enumeration value="3" label="Ambiguous" />
          <Enumeration value="4" label="NotConverged" />
          <Enumeration value="5" label="Impact" />
          <Enumeration value="6" label="OverCapacity" />
          <Enumeration value="7" label="PoolEmpty" />
          <Enumeration value="8" label="Diverged" />
        </EnumerationList>
      </EnumeratedParameterType>
      <FloatParameterType name="Telemetry_Command_Start_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_Command_Duration_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="f64" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_Command_DeltaV_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_VelocityToGain_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_Ignition_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_CutOff_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_CoastMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_PlannedMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_LowestAltitude_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_DispersedMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_DispersedAltitude_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <IntegerParameterType name="i64" signed="true" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="64" encoding="twosComplement" />
      </IntegerParameterType>
      <FloatParameterType name="Telemetry_FinalMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_FinalSpeedError_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <IntegerParameterType name="i32" signed="true" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
      </IntegerParameterType>
      <FloatParameterType name="Telemetry_Clearance_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_EscapeDeltaV_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Telemetry_PlannedDeltaV_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <EnumeratedParameterType name="PacketKind">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="1" label="Reset" />
          <Enumeration value="2" label="Field" />
          <Enumeration value="3" label="Coefficients" />
          <Enumeration value="4" label="Configure" />
          <Enumeration value="5" label="Mission" />
          <Enumeration value="6" label="Abort" />
          <Enumeration value="7" label="Step" />
          <Enumeration value="8" label="Poll" />
          <Enumeration value="9" label="FlipBit" />
          <Enumeration value="10" label="Hello" />
          <Enumeration value="11" label="Tables" />
          <Enumeration value="12" label="Reconfigure" />
          <Enumeration value="13" label="AcceptNavigation" />
          <Enumeration value="14" label="Save" />
          <Enumeration value="15" label="Restore" />
          <Enumeration value="16" label="AddLeg" />
          <Enumeration value="17" label="Proceed" />
          <Enumeration value="18" label="ListBurn" />
          <Enumeration value="129" label="Ack" />
          <Enumeration value="130" label="Telemetry" />
          <Enumeration value="131" label="Health" />
          <Enumeration value="132" label="Welcome" />
          <Enumeration value="133" label="Saved" />
          <Enumeration value="134" label="Burn" />
        </EnumerationList>
      </EnumeratedParameterType>
      <BinaryParameterType name="b7168">
        <BinaryDataEncoding>
          <SizeInBits>
            <FixedValue>7168</FixedValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryParameterType>
      <FloatParameterType name="Burn_Time_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
      <FloatParameterType name="Burn_DeltaV_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="PacketVersion" parameterTypeRef="u3" />
      <Parameter name="PacketType" parameterTypeRef="u1" />
      <Parameter name="SecondaryHeader" parameterTypeRef="u1" />
      <Parameter name="Apid" parameterTypeRef="u11" />
      <Parameter name="SequenceFlags" parameterTypeRef="u2" />
      <Parameter name="SequenceCount" parameterTypeRef="u14" />
      <Parameter name="PacketLength" parameterTypeRef="u16" />
      <Parameter name="Signed" parameterTypeRef="u1" />
      <Parameter name="Version" parameterTypeRef="u7" />
      <Parameter name="Kind" parameterTypeRef="u8" />
      <Parameter name="Boot" parameterTypeRef="u64" />
      <Parameter name="Session" parameterTypeRef="u64" />
      <Parameter name="Counter" parameterTypeRef="u64" />
      <Parameter name="Tag" parameterTypeRef="b128" />
      <Parameter name="Crc" parameterTypeRef="u32" />
      <Parameter name="Answers" parameterTypeRef="u16">
        <LongDescription>The sequence count of the command that it answers.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Accepted" parameterTypeRef="u32">
        <LongDescription>Obeyed.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Refused" parameterTypeRef="u32">
        <LongDescription>Sound, but not obeyed.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Cut" parameterTypeRef="u32">
        <LongDescription>Shorter than the header says.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Damaged" parameterTypeRef="u32">
        <LongDescription>Longer than the header says, or with the wrong CRC.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Repeated" parameterTypeRef="u32">
        <LongDescription>With the last command's count.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Late" parameterTypeRef="u32">
        <LongDescription>With an earlier count.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Unknown" parameterTypeRef="u32">
        <LongDescription>Intact, but of another application, version, kind or layout.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Lost" parameterTypeRef="u32">
        <LongDescription>The counts that were skipped.</LongDescription>
      </Parameter>
      <Parameter name="Outcome" parameterTypeRef="Outcome">
        <LongDescription>Whether the command was obeyed.</LongDescription>
      </Parameter>
      <Parameter name="Counters_NotSigned" parameterTypeRef="u32">
        <LongDescription>With no signature, on a link with a key.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Forged" parameterTypeRef="u32">
        <LongDescription>With a signature that the key did not make.</LongDescription>
      </Parameter>
      <Parameter name="Counters_Replayed" parameterTypeRef="u32">
        <LongDescription>Signed with the key, but of an earlier start-up, session or counter.</LongDescription>
      </Parameter>
      <Parameter name="Reason" parameterTypeRef="text">
        <LongDescription>Why it was not, for a person. It names the field at fault.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Time" parameterTypeRef="Telemetry_Time_Type">
        <LongDescription>The cycle's time, in s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Phase" parameterTypeRef="Phase">
        <LongDescription>The state that the cycle ended in.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Burn" parameterTypeRef="BurnKind">
        <LongDescription>What the burn in hand is for.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_BurnIndex" parameterTypeRef="u8">
        <LongDescription>The burn in hand, counted from 0 over all the mission's burns, modulo 256.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_CancelledBurns" parameterTypeRef="u16">
        <LongDescription>Bit n is set once burn n of this mission has been cancelled, for the first 16.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Refusals" parameterTypeRef="Refusals">
        <LongDescription>What stands in the burn's way. Before it is due, these are warnings.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Validated" parameterTypeRef="flag">
        <LongDescription>Whether the plan being flown passed every check, the dispersed flights too.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Planned" parameterTypeRef="flag">
        <LongDescription>Whether this cycle finished a plan, steered by one or kept one, so that the predictions below hold.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_PlanStatus" parameterTypeRef="Status">
        <LongDescription>How planning ended, if it was tried.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Command_Start" parameterTypeRef="Telemetry_Command_Start_Type">
        <LongDescription>When the pulse starts, in s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Command_Duration" parameterTypeRef="Telemetry_Command_Duration_Type">
        <LongDescription>How long it lasts, in s; 0 for an impulsive engine.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Command_Direction_X" parameterTypeRef="f64">
        <LongDescription>Which way the vehicle is pushed: a unit vector in the inertial frame.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Command_Direction_Y" parameterTypeRef="f64">
        <LongDescription>Which way the vehicle is pushed: a unit vector in the inertial frame.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Command_Direction_Z" parameterTypeRef="f64">
        <LongDescription>Which way the vehicle is pushed: a unit vector in the inertial frame.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Command_DeltaV" parameterTypeRef="Telemetry_Command_DeltaV_Type">
        <LongDescription>What the pulse gives if the engine is as the settings say, in km/s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_VelocityToGain_X" parameterTypeRef="Telemetry_VelocityToGain_Type">
        <LongDescription>What the burn has still to give, before this cycle's pulse, in km/s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_VelocityToGain_Y" parameterTypeRef="Telemetry_VelocityToGain_Type">
        <LongDescription>What the burn has still to give, before this cycle's pulse, in km/s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_VelocityToGain_Z" parameterTypeRef="Telemetry_VelocityToGain_Type">
        <LongDescription>What the burn has still to give, before this cycle's pulse, in km/s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Ignition" parameterTypeRef="Telemetry_Ignition_Type">
        <LongDescription>When the rest of the burn starts, in s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_CutOff" parameterTypeRef="Telemetry_CutOff_Type">
        <LongDescription>When the burn is predicted to end, in s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_CoastMiss" parameterTypeRef="Telemetry_CoastMiss_Type">
        <LongDescription>The miss if the engine never fired again, in km; after the time of arrival, the distance from the aim point.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_PlannedMiss" parameterTypeRef="Telemetry_PlannedMiss_Type">
        <LongDescription>The miss if the burn is flown as planned, in km.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_LowestAltitude" parameterTypeRef="Telemetry_LowestAltitude_Type">
        <LongDescription>The planned arc's least height above the field's reference radius, in km.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_DispersedMiss" parameterTypeRef="Telemetry_DispersedMiss_Type">
        <LongDescription>The worst miss of the dispersed flights, in km. They are flown only when a burn is near.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_DispersedAltitude" parameterTypeRef="Telemetry_DispersedAltitude_Type">
        <LongDescription>The least height of the dispersed flights, in km.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Work_Sweeps" parameterTypeRef="i64">
        <LongDescription>Flights of a whole arc.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Work_NodePasses" parameterTypeRef="i64">
        <LongDescription>Picard passes, each counted once for every node that it covers.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Work_FieldEvaluations" parameterTypeRef="i64">
        <LongDescription>Points at which the field beyond J2-J6 was evaluated.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Work_FieldTerms" parameterTypeRef="i64">
        <LongDescription>Spherical-harmonic terms summed over those points.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Work_ForceOperations" parameterTypeRef="i64">
        <LongDescription>The operations spent on the forces besides the field. A force of your own counts as 3000 a call.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Operations" parameterTypeRef="i64">
        <LongDescription>All the work that this cycle did, in counted operations.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_First_Reason" parameterTypeRef="Refusals">
        <LongDescription>Which check failed; none in a place that is not used.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_First_Value" parameterTypeRef="f64">
        <LongDescription>What was found. The largest finite number stands for one that is infinite or unknown.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_First_Limit" parameterTypeRef="f64">
        <LongDescription>What was allowed.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Second_Reason" parameterTypeRef="Refusals">
        <LongDescription>Which check failed; none in a place that is not used.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Second_Value" parameterTypeRef="f64">
        <LongDescription>What was found. The largest finite number stands for one that is infinite or unknown.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Second_Limit" parameterTypeRef="f64">
        <LongDescription>What was allowed.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Third_Reason" parameterTypeRef="Refusals">
        <LongDescription>Which check failed; none in a place that is not used.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Third_Value" parameterTypeRef="f64">
        <LongDescription>What was found. The largest finite number stands for one that is infinite or unknown.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Third_Limit" parameterTypeRef="f64">
        <LongDescription>What was allowed.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Fourth_Reason" parameterTypeRef="Refusals">
        <LongDescription>Which check failed; none in a place that is not used.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Fourth_Value" parameterTypeRef="f64">
        <LongDescription>What was found. The largest finite number stands for one that is infinite or unknown.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Fourth_Limit" parameterTypeRef="f64">
        <LongDescription>What was allowed.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Fifth_Reason" parameterTypeRef="Refusals">
        <LongDescription>Which check failed; none in a place that is not used.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Fifth_Value" parameterTypeRef="f64">
        <LongDescription>What was found. The largest finite number stands for one that is infinite or unknown.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Fifth_Limit" parameterTypeRef="f64">
        <LongDescription>What was allowed.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Sixth_Reason" parameterTypeRef="Refusals">
        <LongDescription>Which check failed; none in a place that is not used.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Sixth_Value" parameterTypeRef="f64">
        <LongDescription>What was found. The largest finite number stands for one that is infinite or unknown.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Violations_Sixth_Limit" parameterTypeRef="f64">
        <LongDescription>What was allowed.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_FinalMiss" parameterTypeRef="Telemetry_FinalMiss_Type">
        <LongDescription>Once the mission is over, the distance from the aim point, in km. If it ended early, the last plan's miss with no burn.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_FinalSpeedError" parameterTypeRef="Telemetry_FinalSpeedError_Type">
        <LongDescription>And the error of the velocity, in km/s. If it ended early, what the last plan had still to gain.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Repairs" parameterTypeRef="i32">
        <LongDescription>How often since start-up a flipped bit of the cycle's state has been mended.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_LegIndex" parameterTypeRef="u8">
        <LongDescription>The leg in hand, counted from 0.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_AwaitsGo" parameterTypeRef="flag">
        <LongDescription>Whether the next leg waits for the ground's word, which has not come.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Pointing_X" parameterTypeRef="f64">
        <LongDescription>The inertial unit vector that the engine is to be turned to, from this cycle on; zero before the first plan.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Pointing_Y" parameterTypeRef="f64">
        <LongDescription>The inertial unit vector that the engine is to be turned to, from this cycle on; zero before the first plan.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Pointing_Z" parameterTypeRef="f64">
        <LongDescription>The inertial unit vector that the engine is to be turned to, from this cycle on; zero before the first plan.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_Clearance" parameterTypeRef="Telemetry_Clearance_Type">
        <LongDescription>How far the drift that the plan leads to stays from the keep-out zone, at the least, in km.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_EscapeDeltaV" parameterTypeRef="Telemetry_EscapeDeltaV_Type">
        <LongDescription>The size of the escape that is kept ready, in km/s.</LongDescription>
      </Parameter>
      <Parameter name="Telemetry_PlannedDeltaV" parameterTypeRef="Telemetry_PlannedDeltaV_Type">
        <LongDescription>The sum of the burns that guidance has chosen for the leg and not yet flown, in km/s.</LongDescription>
      </Parameter>
      <Parameter name="Health_AllocatedBytes" parameterTypeRef="i64">
        <LongDescription>What it has allocated since its start-up.</LongDescription>
      </Parameter>
      <Parameter name="Health_HeldBytes" parameterTypeRef="i64">
        <LongDescription>What the cycle's tables and workspace hold.</LongDescription>
      </Parameter>
      <Parameter name="Health_MostWork_Sweeps" parameterTypeRef="i64">
        <LongDescription>Flights of a whole arc.</LongDescription>
      </Parameter>
      <Parameter name="Health_MostWork_NodePasses" parameterTypeRef="i64">
        <LongDescription>Picard passes, each counted once for every node that it covers.</LongDescription>
      </Parameter>
      <Parameter name="Health_MostWork_FieldEvaluations" parameterTypeRef="i64">
        <LongDescription>Points at which the field beyond J2-J6 was evaluated.</LongDescription>
      </Parameter>
      <Parameter name="Health_MostWork_FieldTerms" parameterTypeRef="i64">
        <LongDescription>Spherical-harmonic terms summed over those points.</LongDescription>
      </Parameter>
      <Parameter name="Health_MostWork_ForceOperations" parameterTypeRef="i64">
        <LongDescription>The operations spent on the forces besides the field. A force of your own counts as 3000 a call.</LongDescription>
      </Parameter>
      <Parameter name="Health_Last_Given" parameterTypeRef="flag">
        <LongDescription>Whether Last is given.</LongDescription>
      </Parameter>
      <Parameter name="Health_Last_Count" parameterTypeRef="u16">
        <LongDescription>Its sequence count.</LongDescription>
      </Parameter>
      <Parameter name="Health_Last_Kind" parameterTypeRef="PacketKind">
        <LongDescription>Its kind.</LongDescription>
      </Parameter>
      <Parameter name="Health_Last_Outcome" parameterTypeRef="Outcome">
        <LongDescription>Whether it was obeyed.</LongDescription>
      </Parameter>
      <Parameter name="Health_Last_Reason" parameterTypeRef="text">
        <LongDescription>Why it was not.</LongDescription>
      </Parameter>
      <Parameter name="Health_WorkAllowance" parameterTypeRef="i64">
        <LongDescription>The most operations that a Step may count; 0 until it is configured.</LongDescription>
      </Parameter>
      <Parameter name="Health_LeastWorkAllowance" parameterTypeRef="i64">
        <LongDescription>The least allowance with which any transfer within its capacity can be planned; 0 until it is configured.</LongDescription>
      </Parameter>
      <Parameter name="Health_SavedBytes" parameterTypeRef="i32">
        <LongDescription>The most bytes that its saved state can have.</LongDescription>
      </Parameter>
      <Parameter name="Total" parameterTypeRef="i32">
        <LongDescription>How many there are in all: bytes of the saved state, or chosen burns.</LongDescription>
      </Parameter>
      <Parameter name="Chunk" parameterTypeRef="b7168">
        <LongDescription>The saved state's bytes from the one that a Save asked for on, padded with zeros.</LongDescription>
      </Parameter>
      <Parameter name="Burn_Given" parameterTypeRef="flag">
        <LongDescription>Whether Burn is given.</LongDescription>
      </Parameter>
      <Parameter name="Burn_Time" parameterTypeRef="Burn_Time_Type">
        <LongDescription>In s.</LongDescription>
      </Parameter>
      <Parameter name="Burn_DeltaV_X" parameterTypeRef="Burn_DeltaV_Type">
        <LongDescription>In km/s, along the vehicle's RIC axes.</LongDescription>
      </Parameter>
      <Parameter name="Burn_DeltaV_Y" parameterTypeRef="Burn_DeltaV_Type">
        <LongDescription>In km/s, along the vehicle's RIC axes.</LongDescription>
      </Parameter>
      <Parameter name="Burn_DeltaV_Z" parameterTypeRef="Burn_DeltaV_Type">
        <LongDescription>In km/s, along the vehicle's RIC axes.</LongDescription>
      </Parameter>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="SpacePacket" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="PacketVersion" />
          <ParameterRefEntry parameterRef="PacketType" />
          <ParameterRefEntry parameterRef="SecondaryHeader" />
          <ParameterRefEntry parameterRef="Apid" />
          <ParameterRefEntry parameterRef="SequenceFlags" />
          <ParameterRefEntry parameterRef="SequenceCount" />
          <ParameterRefEntry parameterRef="PacketLength" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Reply" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="Signed" />
          <ParameterRefEntry parameterRef="Version" />
          <ParameterRefEntry parameterRef="Kind" />
        </EntryList>
        <BaseContainer containerRef="SpacePacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="PacketType" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="Apid" value="197" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Ack_V1">
        <LongDescription>The reply to a command that is refused, or that asks for nothing.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Outcome" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="1" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="129" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Ack_V2">
        <LongDescription>The reply to a command that is refused, or that asks for nothing.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Counters_NotSigned" />
          <ParameterRefEntry parameterRef="Counters_Forged" />
          <ParameterRefEntry parameterRef="Counters_Replayed" />
          <ParameterRefEntry parameterRef="Outcome" />
          <ParameterRefEntry parameterRef="Reason" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="2" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="129" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Telemetry_V1">
        <LongDescription>The reply to Step. There is a pulse only if its delta-v is above 0.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Telemetry_Time" />
          <ParameterRefEntry parameterRef="Telemetry_Phase" />
          <ParameterRefEntry parameterRef="Telemetry_Burn" />
          <ParameterRefEntry parameterRef="Telemetry_BurnIndex" />
          <ParameterRefEntry parameterRef="Telemetry_CancelledBurns" />
          <ParameterRefEntry parameterRef="Telemetry_Refusals" />
          <ParameterRefEntry parameterRef="Telemetry_Validated" />
          <ParameterRefEntry parameterRef="Telemetry_Planned" />
          <ParameterRefEntry parameterRef="Telemetry_PlanStatus" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Start" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Duration" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Direction_X" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Direction_Y" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Direction_Z" />
          <ParameterRefEntry parameterRef="Telemetry_Command_DeltaV" />
          <ParameterRefEntry parameterRef="Telemetry_VelocityToGain_X" />
          <ParameterRefEntry parameterRef="Telemetry_VelocityToGain_Y" />
          <ParameterRefEntry parameterRef="Telemetry_VelocityToGain_Z" />
          <ParameterRefEntry parameterRef="Telemetry_Ignition" />
          <ParameterRefEntry parameterRef="Telemetry_CutOff" />
          <ParameterRefEntry parameterRef="Telemetry_CoastMiss" />
          <ParameterRefEntry parameterRef="Telemetry_PlannedMiss" />
          <ParameterRefEntry parameterRef="Telemetry_LowestAltitude" />
          <ParameterRefEntry parameterRef="Telemetry_DispersedMiss" />
          <ParameterRefEntry parameterRef="Telemetry_DispersedAltitude" />
          <ParameterRefEntry parameterRef="Telemetry_Work_Sweeps" />
          <ParameterRefEntry parameterRef="Telemetry_Work_NodePasses" />
          <ParameterRefEntry parameterRef="Telemetry_Work_FieldEvaluations" />
          <ParameterRefEntry parameterRef="Telemetry_Work_FieldTerms" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="1" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="130" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Telemetry_V2">
        <LongDescription>The reply to Step. There is a pulse only if its delta-v is above 0.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Counters_NotSigned" />
          <ParameterRefEntry parameterRef="Counters_Forged" />
          <ParameterRefEntry parameterRef="Counters_Replayed" />
          <ParameterRefEntry parameterRef="Telemetry_Time" />
          <ParameterRefEntry parameterRef="Telemetry_Phase" />
          <ParameterRefEntry parameterRef="Telemetry_Burn" />
          <ParameterRefEntry parameterRef="Telemetry_BurnIndex" />
          <ParameterRefEntry parameterRef="Telemetry_CancelledBurns" />
          <ParameterRefEntry parameterRef="Telemetry_Refusals" />
          <ParameterRefEntry parameterRef="Telemetry_Validated" />
          <ParameterRefEntry parameterRef="Telemetry_Planned" />
          <ParameterRefEntry parameterRef="Telemetry_PlanStatus" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Start" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Duration" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Direction_X" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Direction_Y" />
          <ParameterRefEntry parameterRef="Telemetry_Command_Direction_Z" />
          <ParameterRefEntry parameterRef="Telemetry_Command_DeltaV" />
          <ParameterRefEntry parameterRef="Telemetry_VelocityToGain_X" />
          <ParameterRefEntry parameterRef="Telemetry_VelocityToGain_Y" />
          <ParameterRefEntry parameterRef="Telemetry_VelocityToGain_Z" />
          <ParameterRefEntry parameterRef="Telemetry_Ignition" />
          <ParameterRefEntry parameterRef="Telemetry_CutOff" />
          <ParameterRefEntry parameterRef="Telemetry_CoastMiss" />
          <ParameterRefEntry parameterRef="Telemetry_PlannedMiss" />
          <ParameterRefEntry parameterRef="Telemetry_LowestAltitude" />
          <ParameterRefEntry parameterRef="Telemetry_DispersedMiss" />
          <ParameterRefEntry parameterRef="Telemetry_DispersedAltitude" />
          <ParameterRefEntry parameterRef="Telemetry_Work_Sweeps" />
          <ParameterRefEntry parameterRef="Telemetry_Work_NodePasses" />
          <ParameterRefEntry parameterRef="Telemetry_Work_FieldEvaluations" />
          <ParameterRefEntry parameterRef="Telemetry_Work_FieldTerms" />
          <ParameterRefEntry parameterRef="Telemetry_Work_ForceOperations" />
          <ParameterRefEntry parameterRef="Telemetry_Operations" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_First_Reason" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_First_Value" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_First_Limit" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Second_Reason" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Second_Value" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Second_Limit" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Third_Reason" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Third_Value" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Third_Limit" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Fourth_Reason" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Fourth_Value" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Fourth_Limit" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Fifth_Reason" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Fifth_Value" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Fifth_Limit" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Sixth_Reason" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Sixth_Value" />
          <ParameterRefEntry parameterRef="Telemetry_Violations_Sixth_Limit" />
          <ParameterRefEntry parameterRef="Telemetry_FinalMiss" />
          <ParameterRefEntry parameterRef="Telemetry_FinalSpeedError" />
          <ParameterRefEntry parameterRef="Telemetry_Repairs" />
          <ParameterRefEntry parameterRef="Telemetry_LegIndex" />
          <ParameterRefEntry parameterRef="Telemetry_AwaitsGo" />
          <ParameterRefEntry parameterRef="Telemetry_Pointing_X" />
          <ParameterRefEntry parameterRef="Telemetry_Pointing_Y" />
          <ParameterRefEntry parameterRef="Telemetry_Pointing_Z" />
          <ParameterRefEntry parameterRef="Telemetry_Clearance" />
          <ParameterRefEntry parameterRef="Telemetry_EscapeDeltaV" />
          <ParameterRefEntry parameterRef="Telemetry_PlannedDeltaV" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="2" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="130" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Health_V1">
        <LongDescription>The reply to Poll. The other replies are the same on every machine, bit for bit; this one need not be.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Health_AllocatedBytes" />
          <ParameterRefEntry parameterRef="Health_HeldBytes" />
          <ParameterRefEntry parameterRef="Health_MostWork_Sweeps" />
          <ParameterRefEntry parameterRef="Health_MostWork_NodePasses" />
          <ParameterRefEntry parameterRef="Health_MostWork_FieldEvaluations" />
          <ParameterRefEntry parameterRef="Health_MostWork_FieldTerms" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="1" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="131" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Health_V2">
        <LongDescription>The reply to Poll. The other replies are the same on every machine, bit for bit; this one need not be.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Counters_NotSigned" />
          <ParameterRefEntry parameterRef="Counters_Forged" />
          <ParameterRefEntry parameterRef="Counters_Replayed" />
          <ParameterRefEntry parameterRef="Health_AllocatedBytes" />
          <ParameterRefEntry parameterRef="Health_HeldBytes" />
          <ParameterRefEntry parameterRef="Health_MostWork_Sweeps" />
          <ParameterRefEntry parameterRef="Health_MostWork_NodePasses" />
          <ParameterRefEntry parameterRef="Health_MostWork_FieldEvaluations" />
          <ParameterRefEntry parameterRef="Health_MostWork_FieldTerms" />
          <ParameterRefEntry parameterRef="Health_MostWork_ForceOperations" />
          <ParameterRefEntry parameterRef="Health_Last_Given" />
          <ParameterRefEntry parameterRef="Health_Last_Count" />
          <ParameterRefEntry parameterRef="Health_Last_Kind" />
          <ParameterRefEntry parameterRef="Health_Last_Outcome" />
          <ParameterRefEntry parameterRef="Health_Last_Reason" />
          <ParameterRefEntry parameterRef="Health_WorkAllowance" />
          <ParameterRefEntry parameterRef="Health_LeastWorkAllowance" />
          <ParameterRefEntry parameterRef="Health_SavedBytes" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="2" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="131" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Welcome_V2">
        <LongDescription>The reply to Hello. Its signature names the start-up and the new session.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="2" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="132" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Saved_V2">
        <LongDescription>The reply to Save.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Counters_NotSigned" />
          <ParameterRefEntry parameterRef="Counters_Forged" />
          <ParameterRefEntry parameterRef="Counters_Replayed" />
          <ParameterRefEntry parameterRef="Total" />
          <ParameterRefEntry parameterRef="Chunk" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="2" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="133" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Burn_V2">
        <LongDescription>The reply to ListBurn.</LongDescription>
        <EntryList>
          <ParameterRefEntry parameterRef="Answers" />
          <ParameterRefEntry parameterRef="Counters_Accepted" />
          <ParameterRefEntry parameterRef="Counters_Refused" />
          <ParameterRefEntry parameterRef="Counters_Cut" />
          <ParameterRefEntry parameterRef="Counters_Damaged" />
          <ParameterRefEntry parameterRef="Counters_Repeated" />
          <ParameterRefEntry parameterRef="Counters_Late" />
          <ParameterRefEntry parameterRef="Counters_Unknown" />
          <ParameterRefEntry parameterRef="Counters_Lost" />
          <ParameterRefEntry parameterRef="Counters_NotSigned" />
          <ParameterRefEntry parameterRef="Counters_Forged" />
          <ParameterRefEntry parameterRef="Counters_Replayed" />
          <ParameterRefEntry parameterRef="Total" />
          <ParameterRefEntry parameterRef="Burn_Given" />
          <ParameterRefEntry parameterRef="Burn_Time" />
          <ParameterRefEntry parameterRef="Burn_DeltaV_X" />
          <ParameterRefEntry parameterRef="Burn_DeltaV_Y" />
          <ParameterRefEntry parameterRef="Burn_DeltaV_Z" />
          <ParameterRefEntry parameterRef="Boot">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Session">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Counter">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Tag">
            <IncludeCondition>
              <Comparison parameterRef="Signed" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Reply">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Version" value="2" useCalibratedValue="false" />
              <Comparison parameterRef="Kind" value="134" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="u11" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="11" encoding="unsigned" />
      </IntegerArgumentType>
      <IntegerArgumentType name="u14" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="14" encoding="unsigned" />
      </IntegerArgumentType>
      <IntegerArgumentType name="u32" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerArgumentType>
      <FloatArgumentType name="Field_Mu_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^3/s^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Field_Radius_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="u16" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
      </IntegerArgumentType>
      <IntegerArgumentType name="u8" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
      </IntegerArgumentType>
      <FloatArgumentType name="f64" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <ArrayArgumentType name="List" arrayTypeRef="f64">
        <DimensionList>
          <Dimension>
            <StartingIndex>
              <FixedValue>0</FixedValue>
            </StartingIndex>
            <EndingIndex>
              <DynamicValue>
                <ArgumentInstanceRef argumentRef="Count" />
                <LinearAdjustment slope="1" intercept="-1" />
              </DynamicValue>
            </EndingIndex>
          </Dimension>
        </DimensionList>
      </ArrayArgumentType>
      <FloatArgumentType name="Configuration_Settings_Period_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0.001" maxInclusive="3600" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_Thrust_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kN</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" maxInclusive="INF" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_ExhaustSpeed_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_DryMass_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_LeastImpulse_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kN s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_SizeError_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxExclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_PointingError_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MaxNavigationAge_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MinAltitude_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MaxDeltaV_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MaxCorrection_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MaxMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_Sigmas_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_SteadyWithin_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="Configuration_Settings_Limits_SteadyCycles_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MaxHold_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <EnumeratedArgumentType name="Targeting">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="FullField" />
          <Enumeration value="1" label="Conic" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <FloatArgumentType name="Configuration_Settings_Budget_Tolerance_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="Configuration_Settings_Budget_ZonalSteps_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="1" maxInclusive="32" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="Configuration_Settings_Budget_DraftSteps_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="32" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="Configuration_Settings_Budget_FullFieldSteps_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="1" maxInclusive="32" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="Configuration_Settings_Trims_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="100" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="Configuration_Settings_BrakingThrottle_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0.1" maxInclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_HalfTurnCone_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="0.5" />
        </ValidRangeSet>
      </FloatArgumentType>
      <BooleanArgumentType name="flag" zeroStringValue="false" oneStringValue="true">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
      </BooleanArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_SlewRate_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Engine_SettlingTime_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="3600" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_MaxTargetAge_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_ArrivalMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Limits_ArrivalSpeed_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Screening_Gate_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="5" maxInclusive="1000000" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Screening_Persistence_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Screening_UnmodelledAcceleration_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="1E-15" maxInclusive="0.001" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="Configuration_Settings_WorkAllowance_Type" signed="true" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="64" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1000000000000000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="Configuration_Settings_TargetForces_Epoch_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_TargetForces_BallisticM2PerKg_Type" sizeInBits="64">
        <UnitSet>
          <Unit>m^2/kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <EnumeratedArgumentType name="CentralBody">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Earth" />
          <Enumeration value="1" label="Moon" />
          <Enumeration value="2" label="Mars" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="EphemerisSource">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Series" />
          <Enumeration value="1" label="Table" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <FloatArgumentType name="Configuration_Settings_TargetForces_RadiationM2PerKg_Type" sizeInBits="64">
        <UnitSet>
          <Unit>m^2/kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <EnumeratedArgumentType name="DensityModel">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Standard" />
          <Enumeration value="1" label="Nrlmsise00" />
          <Enumeration value="2" label="Nrlmsise00Daily" />
          <Enumeration value="3" label="Table" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <FloatArgumentType name="Configuration_Settings_TargetForces_F107_Type" sizeInBits="64">
        <UnitSet>
          <Unit>sfu</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_TargetForces_F107Mean_Type" sizeInBits="64">
        <UnitSet>
          <Unit>sfu</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Safety_KeepOut_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Safety_KeepOutAxes_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Settings_Safety_FreeDrift_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="2592000" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Forces_Epoch_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Forces_BallisticM2PerKg_Type" sizeInBits="64">
        <UnitSet>
          <Unit>m^2/kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Forces_RadiationM2PerKg_Type" sizeInBits="64">
        <UnitSet>
          <Unit>m^2/kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Forces_F107_Type" sizeInBits="64">
        <UnitSet>
          <Unit>sfu</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Configuration_Forces_F107Mean_Type" sizeInBits="64">
        <UnitSet>
          <Unit>sfu</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_Target_Time_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_Target_Offset_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_DepartureTime_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_ArrivalTime_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <IntegerArgumentType name="Mission_Revolutions_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="500" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <EnumeratedArgumentType name="Branch">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="LowEnergy" />
          <Enumeration value="1" label="HighEnergy" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="Arrival">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="FlyBy" />
          <Enumeration value="1" label="MatchTarget" />
          <Enumeration value="2" label="SurfaceVelocity" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <FloatArgumentType name="Mission_SurfaceVelocity_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <EnumeratedArgumentType name="LegKind">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Transfer" />
          <Enumeration value="1" label="Drift" />
          <Enumeration value="2" label="Hold" />
          <Enumeration value="3" label="Approach" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="RelativeMotion">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Given" />
          <Enumeration value="1" label="Coelliptic" />
          <Enumeration value="2" label="Parking" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <FloatArgumentType name="Mission_RelativeVelocity_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_Box_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_CorridorRadius_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Mission_CorridorAngle_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Mission_SpeedLimit_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_First_Start_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_First_End_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_Second_Start_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_Second_End_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_Third_Start_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_Third_End_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_Fourth_Start_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Mission_NoBurnWindows_Fourth_End_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Time_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_Time_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_Mass_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_Covariance_Position_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_Covariance_Velocity_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^2/s^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_Covariance_VelocityByPosition_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^2/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_TargetCovariance_Position_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_TargetCovariance_Velocity_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^2/s^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Navigation_TargetCovariance_VelocityByPosition_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km^2/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Period_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0.001" maxInclusive="3600" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_Thrust_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kN</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" maxInclusive="INF" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_ExhaustSpeed_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_DryMass_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_LeastImpulse_Type" sizeInBits="64">
        <UnitSet>
          <Unit>kN s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_SizeError_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxExclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_PointingError_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_SlewRate_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Engine_SettlingTime_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="3600" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_MaxNavigationAge_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_MinAltitude_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_MaxDeltaV_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_MaxCorrection_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_MaxMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_Sigmas_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_SteadyWithin_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="Settings_Limits_SteadyCycles_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="Settings_Limits_MaxHold_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_MaxTargetAge_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_ArrivalMiss_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Limits_ArrivalSpeed_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Budget_Tolerance_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minExclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="Settings_Budget_ZonalSteps_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="1" maxInclusive="32" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="Settings_Budget_DraftSteps_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="32" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="Settings_Budget_FullFieldSteps_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="1" maxInclusive="32" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="Settings_Trims_Type" signed="false" sizeInBits="32">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="100" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="Settings_BrakingThrottle_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0.1" maxInclusive="1" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_HalfTurnCone_Type" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="0.5" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Screening_Gate_Type" sizeInBits="64">
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="5" maxInclusive="1000000" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Screening_Persistence_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Screening_UnmodelledAcceleration_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km/s^2</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="1E-15" maxInclusive="0.001" />
        </ValidRangeSet>
      </FloatArgumentType>
      <IntegerArgumentType name="Settings_WorkAllowance_Type" signed="true" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="64" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1000000000000000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="Settings_TargetForces_Epoch_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_TargetForces_BallisticM2PerKg_Type" sizeInBits="64">
        <UnitSet>
          <Unit>m^2/kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_TargetForces_RadiationM2PerKg_Type" sizeInBits="64">
        <UnitSet>
          <Unit>m^2/kg</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_TargetForces_F107_Type" sizeInBits="64">
        <UnitSet>
          <Unit>sfu</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_TargetForces_F107Mean_Type" sizeInBits="64">
        <UnitSet>
          <Unit>sfu</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Safety_KeepOut_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" />
        </ValidRangeSet>
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Safety_KeepOutAxes_Type" sizeInBits="64">
        <UnitSet>
          <Unit>km</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
      </FloatArgumentType>
      <FloatArgumentType name="Settings_Safety_FreeDrift_Type" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <FloatDataEncoding sizeInBits="64" encoding="IEEE754_1985" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="2592000" />
        </ValidRangeSet>
      </FloatArgumentType>
      <BinaryArgumentType name="b7168">
        <BinaryDataEncoding>
          <SizeInBits>
            <FixedValue>7168</FixedValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="Reset_V1">
        <LongDescription>Forgets everything, the counters too, as a power cycle would.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Session" argumentTypeRef="u32" initialValue="0">
            <LongDescription>0 is always obeyed. Any other must be above the last one.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Reset_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0009" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Session" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Reset_V2">
        <LongDescription>Forgets everything, the counters too, as a power cycle would.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Session" argumentTypeRef="u32" initialValue="0">
            <LongDescription>0 is always obeyed. Any other must be above the last one.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Reset_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0009" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Session" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Field_V1">
        <LongDescription>Announces a gravity field, whose coefficients follow.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Field_Mu" argumentTypeRef="Field_Mu_Type">
            <LongDescription>The body's gravitational parameter, in km^3/s^2.</LongDescription>
          </Argument>
          <Argument name="Field_Radius" argumentTypeRef="Field_Radius_Type">
            <LongDescription>The reference radius, which is also the surface, in km; 0 with degree 0 for a point mass.</LongDescription>
          </Argument>
          <Argument name="Field_Degree" argumentTypeRef="u16">
            <LongDescription>The degree N.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Field_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0017" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="02" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Field_Mu" />
            <ArgumentRefEntry argumentRef="Field_Radius" />
            <ArgumentRefEntry argumentRef="Field_Degree" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Field_V2">
        <LongDescription>Announces a gravity field, whose coefficients follow.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Field_Mu" argumentTypeRef="Field_Mu_Type">
            <LongDescription>The body's gravitational parameter, in km^3/s^2.</LongDescription>
          </Argument>
          <Argument name="Field_Radius" argumentTypeRef="Field_Radius_Type">
            <LongDescription>The reference radius, which is also the surface, in km; 0 with degree 0 for a point mass.</LongDescription>
          </Argument>
          <Argument name="Field_Degree" argumentTypeRef="u16">
            <LongDescription>The degree N.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Field_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0017" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="02" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Field_Mu" />
            <ArgumentRefEntry argumentRef="Field_Radius" />
            <ArgumentRefEntry argumentRef="Field_Degree" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Coefficients_V1">
        <LongDescription>The field's next 1 to 60 pairs C, S, fully normalised. Send all (N + 1) (N + 2) / 2 in order; C(0,0) is taken as 1. The values are checked when the last arrives: each must be from -1 to 1. After that refusal, begin again from Field.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="PacketLength" argumentTypeRef="u16" initialValue="10">
            <LongDescription>10 plus 8 times the count.</LongDescription>
          </Argument>
          <Argument name="First" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</LongDescription>
          </Argument>
          <Argument name="Count" argumentTypeRef="u8" initialValue="0" />
          <Argument name="Pairs" argumentTypeRef="List" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Coefficients_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <ArgumentRefEntry argumentRef="PacketLength" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="03" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="First" />
            <ArgumentRefEntry argumentRef="Count" />
            <ArgumentRefEntry argumentRef="Pairs" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Coefficients_V2">
        <LongDescription>The field's next 1 to 60 pairs C, S, fully normalised. Send all (N + 1) (N + 2) / 2 in order; C(0,0) is taken as 1. The values are checked when the last arrives: each must be from -1 to 1. After that refusal, begin again from Field.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="PacketLength" argumentTypeRef="u16" initialValue="10">
            <LongDescription>10 plus 8 times the count.</LongDescription>
          </Argument>
          <Argument name="First" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</LongDescription>
          </Argument>
          <Argument name="Count" argumentTypeRef="u8" initialValue="0" />
          <Argument name="Pairs" argumentTypeRef="List" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Coefficients_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <ArgumentRefEntry argumentRef="PacketLength" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="03" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="First" />
            <ArgumentRefEntry argumentRef="Count" />
            <ArgumentRefEntry argumentRef="Pairs" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Configure_V1">
        <LongDescription>Sets the cycle up on the field that was uploaded.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Configuration_Settings_Period" argumentTypeRef="Configuration_Settings_Period_Type">
            <LongDescription>The time that one command covers, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_Thrust" argumentTypeRef="Configuration_Settings_Engine_Thrust_Type">
            <LongDescription>In kN, which is kg km/s^2. Positive infinity makes every burn an impulse.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_ExhaustSpeed" argumentTypeRef="Configuration_Settings_Engine_ExhaustSpeed_Type">
            <LongDescription>In km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_DryMass" argumentTypeRef="Configuration_Settings_Engine_DryMass_Type">
            <LongDescription>The vehicle's mass with no usable propellant, in kg.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_LeastImpulse" argumentTypeRef="Configuration_Settings_Engine_LeastImpulse_Type" initialValue="0">
            <LongDescription>The smallest pulse, in kN s. A smaller one is never commanded.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_SizeError" argumentTypeRef="Configuration_Settings_Engine_SizeError_Type" initialValue="0">
            <LongDescription>The error in a burn's size that validation allows for, as a share of it.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_PointingError" argumentTypeRef="Configuration_Settings_Engine_PointingError_Type" initialValue="0">
            <LongDescription>The error in a burn's direction that validation allows for, in rad.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxNavigationAge" argumentTypeRef="Configuration_Settings_Limits_MaxNavigationAge_Type" initialValue="5">
            <LongDescription>The oldest navigation that is used, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MinAltitude" argumentTypeRef="Configuration_Settings_Limits_MinAltitude_Type" initialValue="100">
            <LongDescription>The least height above the field's reference radius, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxDeltaV" argumentTypeRef="Configuration_Settings_Limits_MaxDeltaV_Type" initialValue="5">
            <LongDescription>The most that the departure burn, or the arrival burn, may spend, in km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxCorrection" argumentTypeRef="Configuration_Settings_Limits_MaxCorrection_Type" initialValue="0.1">
            <LongDescription>The most that one correction may spend, in km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxMiss" argumentTypeRef="Configuration_Settings_Limits_MaxMiss_Type" initialValue="100">
            <LongDescription>The worst miss allowed under the navigation's and the engine's errors, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_Sigmas" argumentTypeRef="Configuration_Settings_Limits_Sigmas_Type" initialValue="3">
            <LongDescription>How many standard deviations of the navigation covariance are flown.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_SteadyWithin" argumentTypeRef="Configuration_Settings_Limits_SteadyWithin_Type" initialValue="0.001">
            <LongDescription>How far the velocity to be gained may move from one cycle to the next, in km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_SteadyCycles" argumentTypeRef="Configuration_Settings_Limits_SteadyCycles_Type" initialValue="2">
            <LongDescription>How many plans in a row must agree with the one before them.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxHold" argumentTypeRef="Configuration_Settings_Limits_MaxHold_Type" initialValue="30">
            <LongDescription>A burn is cancelled this long, and a period, after its time or its last pulse, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Targeting" argumentTypeRef="Targeting" initialValue="FullField">
            <LongDescription>How transfers are found.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_Tolerance" argumentTypeRef="Configuration_Settings_Budget_Tolerance_Type" initialValue="1e-6">
            <LongDescription>The miss allowed, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_ZonalSteps" argumentTypeRef="Configuration_Settings_Budget_ZonalSteps_Type" initialValue="2">
            <LongDescription>Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_DraftSteps" argumentTypeRef="Configuration_Settings_Budget_DraftSteps_Type" initialValue="2">
            <LongDescription>Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_FullFieldSteps" argumentTypeRef="Configuration_Settings_Budget_FullFieldSteps_Type" initialValue="1">
            <LongDescription>Corrections with the full field, each of which samples it once along the arc.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Trims" argumentTypeRef="Configuration_Settings_Trims_Type" initialValue="2">
            <LongDescription>How often a burn may be relit to remove what navigation shows after a cut-off.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_BrakingThrottle" argumentTypeRef="Configuration_Settings_BrakingThrottle_Type" initialValue="0.8">
            <LongDescription>The share of full thrust at which a rendezvous is braked. The rest steers the position and makes up for a weak engine.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_HalfTurnCone" argumentTypeRef="Configuration_Settings_HalfTurnCone_Type" initialValue="0.1">
            <LongDescription>Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a later correction.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Angle" argumentTypeRef="f64">
            <LongDescription>Where the prime meridian stands at time 0, in rad east of the equatorial x axis.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Rate" argumentTypeRef="f64">
            <LongDescription>The spin, in rad/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_XX" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_XY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_XZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_YX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_YY" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_YZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_ZX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_ZY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_ZZ" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_XX" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_XY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_XZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_YX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_YY" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_YZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_ZX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_ZY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_ZZ" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_AllowBitFlips" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether `FlipBit` is obeyed. It is for tests on the bench.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Configure_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="013D" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="04" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Period" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_Thrust" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_ExhaustSpeed" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_DryMass" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_LeastImpulse" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_SizeError" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_PointingError" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxNavigationAge" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MinAltitude" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxDeltaV" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxCorrection" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxMiss" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_Sigmas" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_SteadyWithin" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_SteadyCycles" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxHold" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Targeting" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_Tolerance" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_ZonalSteps" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_DraftSteps" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_FullFieldSteps" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Trims" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_BrakingThrottle" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_HalfTurnCone" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Angle" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Rate" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_XX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_XY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_XZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_YX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_YY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_YZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_ZX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_ZY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_ZZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_XX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_XY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_XZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_YX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_YY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_YZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_ZX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_ZY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_ZZ" />
            <ArgumentRefEntry argumentRef="Configuration_AllowBitFlips" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Configure_V2">
        <LongDescription>Sets the cycle up on the field that was uploaded.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Configuration_Settings_Period" argumentTypeRef="Configuration_Settings_Period_Type">
            <LongDescription>The time that one command covers, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_Thrust" argumentTypeRef="Configuration_Settings_Engine_Thrust_Type">
            <LongDescription>In kN, which is kg km/s^2. Positive infinity makes every burn an impulse.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_ExhaustSpeed" argumentTypeRef="Configuration_Settings_Engine_ExhaustSpeed_Type">
            <LongDescription>In km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_DryMass" argumentTypeRef="Configuration_Settings_Engine_DryMass_Type">
            <LongDescription>The vehicle's mass with no usable propellant, in kg.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_LeastImpulse" argumentTypeRef="Configuration_Settings_Engine_LeastImpulse_Type" initialValue="0">
            <LongDescription>The smallest pulse, in kN s. A smaller one is never commanded.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_SizeError" argumentTypeRef="Configuration_Settings_Engine_SizeError_Type" initialValue="0">
            <LongDescription>The error in a burn's size that validation allows for, as a share of it.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_PointingError" argumentTypeRef="Configuration_Settings_Engine_PointingError_Type" initialValue="0">
            <LongDescription>The error in a burn's direction that validation allows for, in rad.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_SlewRate" argumentTypeRef="Configuration_Settings_Engine_SlewRate_Type" initialValue="0">
            <LongDescription>How fast the vehicle turns its engine, in rad/s; 0 for at once.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Engine_SettlingTime" argumentTypeRef="Configuration_Settings_Engine_SettlingTime_Type" initialValue="0">
            <LongDescription>How long after a slew the engine may be lit, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxNavigationAge" argumentTypeRef="Configuration_Settings_Limits_MaxNavigationAge_Type" initialValue="5">
            <LongDescription>The oldest navigation that is used, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MinAltitude" argumentTypeRef="Configuration_Settings_Limits_MinAltitude_Type" initialValue="100">
            <LongDescription>The least height above the field's reference radius, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxDeltaV" argumentTypeRef="Configuration_Settings_Limits_MaxDeltaV_Type" initialValue="5">
            <LongDescription>The most that the departure burn, or the arrival burn, may spend, in km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxCorrection" argumentTypeRef="Configuration_Settings_Limits_MaxCorrection_Type" initialValue="0.1">
            <LongDescription>The most that one correction may spend, in km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxMiss" argumentTypeRef="Configuration_Settings_Limits_MaxMiss_Type" initialValue="100">
            <LongDescription>The worst miss allowed under the navigation's and the engine's errors, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_Sigmas" argumentTypeRef="Configuration_Settings_Limits_Sigmas_Type" initialValue="3">
            <LongDescription>How many standard deviations of the navigation covariance are flown.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_SteadyWithin" argumentTypeRef="Configuration_Settings_Limits_SteadyWithin_Type" initialValue="0.001">
            <LongDescription>How far the velocity to be gained may move from one cycle to the next, in km/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_SteadyCycles" argumentTypeRef="Configuration_Settings_Limits_SteadyCycles_Type" initialValue="2">
            <LongDescription>How many plans in a row must agree with the one before them.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxHold" argumentTypeRef="Configuration_Settings_Limits_MaxHold_Type" initialValue="30">
            <LongDescription>A burn is cancelled this long, and a period, after its time or its last pulse, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_MaxTargetAge" argumentTypeRef="Configuration_Settings_Limits_MaxTargetAge_Type" initialValue="3600">
            <LongDescription>The oldest report of a tracked target that is used, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_ArrivalMiss" argumentTypeRef="Configuration_Settings_Limits_ArrivalMiss_Type" initialValue="0">
            <LongDescription>A mission is complete only within this distance of the aim point, in km. With 0 it is the most miss allowed, and for a rendezvous no more than 0.1 km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_ArrivalSpeed" argumentTypeRef="Configuration_Settings_Limits_ArrivalSpeed_Type" initialValue="0">
            <LongDescription>And only within this of the velocity wanted, in km/s. With 0 it is 0.1 m/s for a rendezvous and 1 m/s for a surface velocity, or what two least impulses give if that is more.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Limits_AllowDescent" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the orbit that the mission leaves may pass below the least altitude, as for an entry.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Targeting" argumentTypeRef="Targeting" initialValue="FullField">
            <LongDescription>How transfers are found.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_Tolerance" argumentTypeRef="Configuration_Settings_Budget_Tolerance_Type" initialValue="1e-6">
            <LongDescription>The miss allowed, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_ZonalSteps" argumentTypeRef="Configuration_Settings_Budget_ZonalSteps_Type" initialValue="2">
            <LongDescription>Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_DraftSteps" argumentTypeRef="Configuration_Settings_Budget_DraftSteps_Type" initialValue="2">
            <LongDescription>Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Budget_FullFieldSteps" argumentTypeRef="Configuration_Settings_Budget_FullFieldSteps_Type" initialValue="1">
            <LongDescription>Corrections with the full field, each of which samples it once along the arc.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Trims" argumentTypeRef="Configuration_Settings_Trims_Type" initialValue="2">
            <LongDescription>How often a burn may be relit to remove what navigation shows after a cut-off.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_BrakingThrottle" argumentTypeRef="Configuration_Settings_BrakingThrottle_Type" initialValue="0.8">
            <LongDescription>The share of full thrust at which a rendezvous is braked. The rest steers the position and makes up for a weak engine.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_HalfTurnCone" argumentTypeRef="Configuration_Settings_HalfTurnCone_Type" initialValue="0.1">
            <LongDescription>Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a later correction.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Screening_BypassFilter" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether reports come from a filter of your own. One that passes the gate then replaces the estimate and its covariance.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Screening_Gate" argumentTypeRef="Configuration_Settings_Screening_Gate_Type" initialValue="7">
            <LongDescription>A report more standard deviations than this from the prediction is not used.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Screening_Persistence" argumentTypeRef="Configuration_Settings_Screening_Persistence_Type" initialValue="120">
            <LongDescription>How long such reports must agree with one another to be taken as a real change, in s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Screening_UnmodelledAcceleration" argumentTypeRef="Configuration_Settings_Screening_UnmodelledAcceleration_Type" initialValue="1e-6">
            <LongDescription>The most that the onboard force model may leave out, in km/s^2. It sizes the gate and the process noise.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_WorkAllowance" argumentTypeRef="Configuration_Settings_WorkAllowance_Type" initialValue="0">
            <LongDescription>The most operations of one cycle; what does not fit goes on in the next. With 0 it is sized from the capacity, to hold a whole plan and its validation as a rule.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether TargetForces is given.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Epoch" argumentTypeRef="Configuration_Settings_TargetForces_Epoch_Type" initialValue="NaN">
            <LongDescription>The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no default.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Sun" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Sun pulls.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Moon" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Moon pulls on a vehicle that orbits the Earth.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_BallisticM2PerKg" argumentTypeRef="Configuration_Settings_TargetForces_BallisticM2PerKg_Type" initialValue="0">
            <LongDescription>Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Centre" argumentTypeRef="CentralBody" initialValue="Earth">
            <LongDescription>The body that the vehicle orbits. The gravity field must be that body's.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Earth" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Earth pulls on a vehicle that orbits the Moon or Mars.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Ephemeris" argumentTypeRef="EphemerisSource" initialValue="Series">
            <LongDescription>Where those bodies are.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_RadiationM2PerKg" argumentTypeRef="Configuration_Settings_TargetForces_RadiationM2PerKg_Type" initialValue="0">
            <LongDescription>Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no radiation pressure.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Density" argumentTypeRef="DensityModel" initialValue="Standard">
            <LongDescription>The density of the air.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_DensityScale" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Multiplies the density. It is 1 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_F107" argumentTypeRef="Configuration_Settings_TargetForces_F107_Type" initialValue="150">
            <LongDescription>The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_F107Mean" argumentTypeRef="Configuration_Settings_TargetForces_F107Mean_Type" initialValue="150">
            <LongDescription>The mean of that flux over the 81 days about the date. It is 150 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_TargetForces_Ap" argumentTypeRef="f64" initialValue="15">
            <LongDescription>The daily geomagnetic index Ap. It is 15 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Safety_KeepOut" argumentTypeRef="Configuration_Settings_Safety_KeepOut_Type" initialValue="0">
            <LongDescription>The radius of a sphere about the target that the vehicle must not enter, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Safety_KeepOutAxes_X" argumentTypeRef="Configuration_Settings_Safety_KeepOutAxes_Type" initialValue="0">
            <LongDescription>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Safety_KeepOutAxes_Y" argumentTypeRef="Configuration_Settings_Safety_KeepOutAxes_Type" initialValue="0">
            <LongDescription>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Safety_KeepOutAxes_Z" argumentTypeRef="Configuration_Settings_Safety_KeepOutAxes_Type" initialValue="0">
            <LongDescription>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Configuration_Settings_Safety_FreeDrift" argumentTypeRef="Configuration_Settings_Safety_FreeDrift_Type" initialValue="0">
            <LongDescription>For how long it must stay out if any burn is missed, and after the last, in s. 0 asks nothing of a missed burn.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Angle" argumentTypeRef="f64">
            <LongDescription>Where the prime meridian stands at time 0, in rad east of the equatorial x axis.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Rate" argumentTypeRef="f64">
            <LongDescription>The spin, in rad/s.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_XX" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_XY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_XZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_YX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_YY" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_YZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_ZX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_ZY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_Orientation_ZZ" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns inertial coordinates into equatorial ones, whose +z is the spin axis. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_XX" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_XY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_XZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_YX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_YY" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_YZ" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_ZX" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_ZY" argumentTypeRef="f64" initialValue="0">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Rotation_PolarMotion_ZZ" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Turns spinning coordinates into the body's own. The identity unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_AllowBitFlips" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether `FlipBit` is obeyed. It is for tests on the bench.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Epoch" argumentTypeRef="Configuration_Forces_Epoch_Type" initialValue="NaN">
            <LongDescription>The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no default.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Sun" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Sun pulls.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Moon" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Moon pulls on a vehicle that orbits the Earth.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_BallisticM2PerKg" argumentTypeRef="Configuration_Forces_BallisticM2PerKg_Type" initialValue="0">
            <LongDescription>Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Centre" argumentTypeRef="CentralBody" initialValue="Earth">
            <LongDescription>The body that the vehicle orbits. The gravity field must be that body's.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Earth" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Earth pulls on a vehicle that orbits the Moon or Mars.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Ephemeris" argumentTypeRef="EphemerisSource" initialValue="Series">
            <LongDescription>Where those bodies are.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_RadiationM2PerKg" argumentTypeRef="Configuration_Forces_RadiationM2PerKg_Type" initialValue="0">
            <LongDescription>Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no radiation pressure.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Density" argumentTypeRef="DensityModel" initialValue="Standard">
            <LongDescription>The density of the air.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_DensityScale" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Multiplies the density. It is 1 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_F107" argumentTypeRef="Configuration_Forces_F107_Type" initialValue="150">
            <LongDescription>The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_F107Mean" argumentTypeRef="Configuration_Forces_F107Mean_Type" initialValue="150">
            <LongDescription>The mean of that flux over the 81 days about the date. It is 150 unless set.</LongDescription>
          </Argument>
          <Argument name="Configuration_Forces_Ap" argumentTypeRef="f64" initialValue="15">
            <LongDescription>The daily geomagnetic index Ap. It is 15 unless set.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Configure_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="022C" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="04" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Period" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_Thrust" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_ExhaustSpeed" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_DryMass" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_LeastImpulse" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_SizeError" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_PointingError" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_SlewRate" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Engine_SettlingTime" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxNavigationAge" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MinAltitude" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxDeltaV" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxCorrection" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxMiss" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_Sigmas" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_SteadyWithin" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_SteadyCycles" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxHold" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_MaxTargetAge" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_ArrivalMiss" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_ArrivalSpeed" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Limits_AllowDescent" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Targeting" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_Tolerance" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_ZonalSteps" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_DraftSteps" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Budget_FullFieldSteps" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Trims" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_BrakingThrottle" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_HalfTurnCone" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Screening_BypassFilter" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Screening_Gate" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Screening_Persistence" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Screening_UnmodelledAcceleration" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_WorkAllowance" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Given" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Epoch" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Sun" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Moon" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_BallisticM2PerKg" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Centre" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Earth" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Ephemeris" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_RadiationM2PerKg" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Density" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_DensityScale" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_F107" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_F107Mean" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_TargetForces_Ap" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Safety_KeepOut" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Safety_KeepOutAxes_X" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Safety_KeepOutAxes_Y" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Safety_KeepOutAxes_Z" />
            <ArgumentRefEntry argumentRef="Configuration_Settings_Safety_FreeDrift" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Angle" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Rate" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_XX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_XY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_XZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_YX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_YY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_YZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_ZX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_ZY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_Orientation_ZZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_XX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_XY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_XZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_YX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_YY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_YZ" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_ZX" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_ZY" />
            <ArgumentRefEntry argumentRef="Configuration_Rotation_PolarMotion_ZZ" />
            <ArgumentRefEntry argumentRef="Configuration_AllowBitFlips" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Epoch" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Sun" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Moon" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_BallisticM2PerKg" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Centre" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Earth" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Ephemeris" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_RadiationM2PerKg" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Density" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_DensityScale" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_F107" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_F107Mean" />
            <ArgumentRefEntry argumentRef="Configuration_Forces_Ap" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Mission_V1">
        <LongDescription>Starts a mission in place of any other. The times of up to 14 corrections follow it.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="PacketLength" argumentTypeRef="u16" initialValue="156">
            <LongDescription>156 plus 8 times the count.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_IsOrbit" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the target moves under the force model; if not, it is where it is at the time of arrival.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Time" argumentTypeRef="Mission_Target_Time_Type" initialValue="0">
            <LongDescription>The time of an orbit's state, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_X" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_Y" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_Z" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_DepartureTime_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether DepartureTime is given.</LongDescription>
          </Argument>
          <Argument name="Mission_DepartureTime" argumentTypeRef="Mission_DepartureTime_Type" initialValue="0">
            <LongDescription>The time of the departure burn; absent if the vehicle is already on its way.</LongDescription>
          </Argument>
          <Argument name="Mission_ArrivalTime" argumentTypeRef="Mission_ArrivalTime_Type">
            <LongDescription>When to be there.</LongDescription>
          </Argument>
          <Argument name="Mission_Revolutions" argumentTypeRef="Mission_Revolutions_Type" initialValue="0">
            <LongDescription>Whole revolutions from departure to arrival.</LongDescription>
          </Argument>
          <Argument name="Mission_Branch" argumentTypeRef="Branch" initialValue="LowEnergy">
            <LongDescription>Ignored when there is no whole revolution.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Arrival" argumentTypeRef="Arrival" initialValue="FlyBy">
            <LongDescription>What the last burn does.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_X" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_Y" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_Z" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Count" argumentTypeRef="u8" initialValue="0" />
          <Argument name="Corrections" argumentTypeRef="List" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Mission_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <ArgumentRefEntry argumentRef="PacketLength" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="05" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Mission_Target_IsOrbit" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Target_Time" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_Z" />
            <ArgumentRefEntry argumentRef="Mission_DepartureTime_Given" />
            <ArgumentRefEntry argumentRef="Mission_DepartureTime" />
            <ArgumentRefEntry argumentRef="Mission_ArrivalTime" />
            <ArgumentRefEntry argumentRef="Mission_Revolutions" />
            <ArgumentRefEntry argumentRef="Mission_Branch" />
            <ArgumentRefEntry argumentRef="Mission_Normal_X" />
            <ArgumentRefEntry argumentRef="Mission_Normal_Y" />
            <ArgumentRefEntry argumentRef="Mission_Normal_Z" />
            <ArgumentRefEntry argumentRef="Mission_Arrival" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_X" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_Z" />
            <ArgumentRefEntry argumentRef="Count" />
            <ArgumentRefEntry argumentRef="Corrections" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Mission_V2">
        <LongDescription>Starts a mission in place of any other. The times of up to 14 corrections follow it.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="PacketLength" argumentTypeRef="u16" initialValue="298">
            <LongDescription>298 plus 8 times the count.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_IsOrbit" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the target moves under the force model; if not, it is where it is at the time of arrival.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Time" argumentTypeRef="Mission_Target_Time_Type" initialValue="0">
            <LongDescription>The time of an orbit's state, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_X" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_Y" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_Z" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_DepartureTime_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether DepartureTime is given.</LongDescription>
          </Argument>
          <Argument name="Mission_DepartureTime" argumentTypeRef="Mission_DepartureTime_Type" initialValue="0">
            <LongDescription>The time of the departure burn; absent if the vehicle is already on its way.</LongDescription>
          </Argument>
          <Argument name="Mission_ArrivalTime" argumentTypeRef="Mission_ArrivalTime_Type">
            <LongDescription>When to be there.</LongDescription>
          </Argument>
          <Argument name="Mission_Revolutions" argumentTypeRef="Mission_Revolutions_Type" initialValue="0">
            <LongDescription>Whole revolutions from departure to arrival.</LongDescription>
          </Argument>
          <Argument name="Mission_Branch" argumentTypeRef="Branch" initialValue="LowEnergy">
            <LongDescription>Ignored when there is no whole revolution.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Arrival" argumentTypeRef="Arrival" initialValue="FlyBy">
            <LongDescription>What the last burn does.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_X" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_Y" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_Z" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_Leg" argumentTypeRef="LegKind" initialValue="Transfer">
            <LongDescription>What this leg does.</LongDescription>
          </Argument>
          <Argument name="Mission_AutoBurns" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether guidance chooses how many burns there are, when and how large, for the least delta-v.</LongDescription>
          </Argument>
          <Argument name="Mission_CheapestBranch" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the departure takes the cheaper of the two branches that can be flown, whichever is named.</LongDescription>
          </Argument>
          <Argument name="Mission_WaitsForGo" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether this leg waits for the ground's word. The hold or the drift before it goes on until then.</LongDescription>
          </Argument>
          <Argument name="Mission_CurvedOffset" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the in-track part of the offset is measured along the target's orbit, and not along its tangent.</LongDescription>
          </Argument>
          <Argument name="Mission_Motion" argumentTypeRef="RelativeMotion" initialValue="Given">
            <LongDescription>How the aim point moves beside the target. With a coelliptic or a parking orbit, the offset is curved.</LongDescription>
          </Argument>
          <Argument name="Mission_RelativeVelocity_X" argumentTypeRef="Mission_RelativeVelocity_Type" initialValue="0">
            <LongDescription>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</LongDescription>
          </Argument>
          <Argument name="Mission_RelativeVelocity_Y" argumentTypeRef="Mission_RelativeVelocity_Type" initialValue="0">
            <LongDescription>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</LongDescription>
          </Argument>
          <Argument name="Mission_RelativeVelocity_Z" argumentTypeRef="Mission_RelativeVelocity_Type" initialValue="0">
            <LongDescription>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</LongDescription>
          </Argument>
          <Argument name="Mission_Box_X" argumentTypeRef="Mission_Box_Type" initialValue="0">
            <LongDescription>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_Box_Y" argumentTypeRef="Mission_Box_Type" initialValue="0">
            <LongDescription>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_Box_Z" argumentTypeRef="Mission_Box_Type" initialValue="0">
            <LongDescription>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_CorridorRadius" argumentTypeRef="Mission_CorridorRadius_Type" initialValue="0">
            <LongDescription>For an approach: the corridor's radius at the aim point, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_CorridorAngle" argumentTypeRef="Mission_CorridorAngle_Type" initialValue="0">
            <LongDescription>And the half-angle at which it widens from there, in rad.</LongDescription>
          </Argument>
          <Argument name="Mission_SpeedLimit" argumentTypeRef="Mission_SpeedLimit_Type" initialValue="0">
            <LongDescription>And the most speed relative to the target, in km/s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_First_Start" argumentTypeRef="Mission_NoBurnWindows_First_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_First_End" argumentTypeRef="Mission_NoBurnWindows_First_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Second_Start" argumentTypeRef="Mission_NoBurnWindows_Second_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Second_End" argumentTypeRef="Mission_NoBurnWindows_Second_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Third_Start" argumentTypeRef="Mission_NoBurnWindows_Third_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Third_End" argumentTypeRef="Mission_NoBurnWindows_Third_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Fourth_Start" argumentTypeRef="Mission_NoBurnWindows_Fourth_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Fourth_End" argumentTypeRef="Mission_NoBurnWindows_Fourth_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Count" argumentTypeRef="u8" initialValue="0" />
          <Argument name="Corrections" argumentTypeRef="List" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Mission_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <ArgumentRefEntry argumentRef="PacketLength" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="05" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Mission_Target_IsOrbit" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Target_Time" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_Z" />
            <ArgumentRefEntry argumentRef="Mission_DepartureTime_Given" />
            <ArgumentRefEntry argumentRef="Mission_DepartureTime" />
            <ArgumentRefEntry argumentRef="Mission_ArrivalTime" />
            <ArgumentRefEntry argumentRef="Mission_Revolutions" />
            <ArgumentRefEntry argumentRef="Mission_Branch" />
            <ArgumentRefEntry argumentRef="Mission_Normal_X" />
            <ArgumentRefEntry argumentRef="Mission_Normal_Y" />
            <ArgumentRefEntry argumentRef="Mission_Normal_Z" />
            <ArgumentRefEntry argumentRef="Mission_Arrival" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_X" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Leg" />
            <ArgumentRefEntry argumentRef="Mission_AutoBurns" />
            <ArgumentRefEntry argumentRef="Mission_CheapestBranch" />
            <ArgumentRefEntry argumentRef="Mission_WaitsForGo" />
            <ArgumentRefEntry argumentRef="Mission_CurvedOffset" />
            <ArgumentRefEntry argumentRef="Mission_Motion" />
            <ArgumentRefEntry argumentRef="Mission_RelativeVelocity_X" />
            <ArgumentRefEntry argumentRef="Mission_RelativeVelocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_RelativeVelocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Box_X" />
            <ArgumentRefEntry argumentRef="Mission_Box_Y" />
            <ArgumentRefEntry argumentRef="Mission_Box_Z" />
            <ArgumentRefEntry argumentRef="Mission_CorridorRadius" />
            <ArgumentRefEntry argumentRef="Mission_CorridorAngle" />
            <ArgumentRefEntry argumentRef="Mission_SpeedLimit" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_First_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_First_End" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Second_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Second_End" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Third_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Third_End" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Fourth_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Fourth_End" />
            <ArgumentRefEntry argumentRef="Count" />
            <ArgumentRefEntry argumentRef="Corrections" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Abort_V1">
        <LongDescription>Gives the mission up.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Abort_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="06" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Abort_V2">
        <LongDescription>Gives the mission up.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Abort_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="06" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Step_V1">
        <LongDescription>Runs one cycle, with or without new navigation.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Time" argumentTypeRef="Time_Type" initialValue="0">
            <LongDescription>When the period that the command covers begins, in s.</LongDescription>
          </Argument>
          <Argument name="Navigation_Time" argumentTypeRef="Navigation_Time_Type">
            <LongDescription>The instant, in s on the force model's clock; no later than the cycle that it is given to.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_Mass" argumentTypeRef="Navigation_Mass_Type">
            <LongDescription>The vehicle's mass, in kg.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_XX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZZ" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_XX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZZ" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Position_X" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Position_Y" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Position_Z" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Velocity_X" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Velocity_Y" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Velocity_Z" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Step_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0127" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="07" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Time" />
            <FixedValueEntry name="Navigation_Given" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_Time" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Navigation_Mass" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZZ" />
            <FixedValueEntry name="Navigation_Target_Given" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Position_X" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Position_Y" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Position_Z" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Velocity_X" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="StepWithoutNavigation_V1">
        <LongDescription>Runs one cycle, with or without new navigation.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Time" argumentTypeRef="Time_Type" initialValue="0">
            <LongDescription>When the period that the command covers begins, in s.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="StepWithoutNavigation_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="000E" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="07" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Time" />
            <FixedValueEntry name="Navigation_Given" binaryValue="00" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="StepWithoutTarget_V1">
        <LongDescription>Runs one cycle, with or without new navigation.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Time" argumentTypeRef="Time_Type" initialValue="0">
            <LongDescription>When the period that the command covers begins, in s.</LongDescription>
          </Argument>
          <Argument name="Navigation_Time" argumentTypeRef="Navigation_Time_Type">
            <LongDescription>The instant, in s on the force model's clock; no later than the cycle that it is given to.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_Mass" argumentTypeRef="Navigation_Mass_Type">
            <LongDescription>The vehicle's mass, in kg.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_XX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZZ" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_XX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZZ" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="StepWithoutTarget_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="00F7" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="07" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Time" />
            <FixedValueEntry name="Navigation_Given" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_Time" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Navigation_Mass" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZZ" />
            <FixedValueEntry name="Navigation_Target_Given" binaryValue="00" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Step_V2">
        <LongDescription>Runs one cycle, with or without new navigation.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Time" argumentTypeRef="Time_Type" initialValue="0">
            <LongDescription>When the period that the command covers begins, in s.</LongDescription>
          </Argument>
          <Argument name="Navigation_Time" argumentTypeRef="Navigation_Time_Type">
            <LongDescription>The instant, in s on the force model's clock; no later than the cycle that it is given to.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_Mass" argumentTypeRef="Navigation_Mass_Type">
            <LongDescription>The vehicle's mass, in kg.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_XX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZZ" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_XX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZZ" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Position_X" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Position_Y" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Position_Z" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Velocity_X" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Velocity_Y" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_Target_Velocity_Z" argumentTypeRef="f64">
            <LongDescription>An orbiting target's state at the same instant, if it is tracked.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether TargetCovariance is given.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_XX" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_YX" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_YY" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_ZX" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_ZY" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_ZZ" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_XX" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_YX" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_YY" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_ZX" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_ZY" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_ZZ" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_XX" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_XY" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_XZ" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_YX" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_YY" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_YZ" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_ZX" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_ZY" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_ZZ" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Step_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="01D0" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="07" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Time" />
            <FixedValueEntry name="Navigation_Given" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_Time" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Navigation_Mass" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZZ" />
            <FixedValueEntry name="Navigation_Target_Given" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Position_X" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Position_Y" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Position_Z" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Velocity_X" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Navigation_Target_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Given" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_XX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_YX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_YY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_XX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_YX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_YY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_XX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_XY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_XZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_YX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_YY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_YZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_ZZ" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="StepWithoutNavigation_V2">
        <LongDescription>Runs one cycle, with or without new navigation.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Time" argumentTypeRef="Time_Type" initialValue="0">
            <LongDescription>When the period that the command covers begins, in s.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="StepWithoutNavigation_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="000E" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="07" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Time" />
            <FixedValueEntry name="Navigation_Given" binaryValue="00" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="StepWithoutTarget_V2">
        <LongDescription>Runs one cycle, with or without new navigation.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Time" argumentTypeRef="Time_Type" initialValue="0">
            <LongDescription>When the period that the command covers begins, in s.</LongDescription>
          </Argument>
          <Argument name="Navigation_Time" argumentTypeRef="Navigation_Time_Type">
            <LongDescription>The instant, in s on the force model's clock; no later than the cycle that it is given to.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Position_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_X" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Y" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_State_Velocity_Z" argumentTypeRef="f64">
            <LongDescription>The vehicle's state.</LongDescription>
          </Argument>
          <Argument name="Navigation_Mass" argumentTypeRef="Navigation_Mass_Type">
            <LongDescription>The vehicle's mass, in kg.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_XX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_YY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZX" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZY" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Position_ZZ" argumentTypeRef="Navigation_Covariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_XX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_YY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZX" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZY" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_Velocity_ZZ" argumentTypeRef="Navigation_Covariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_XZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_YZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZX" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZY" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_Covariance_VelocityByPosition_ZZ" argumentTypeRef="Navigation_Covariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether TargetCovariance is given.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_XX" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_YX" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_YY" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_ZX" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_ZY" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Position_ZZ" argumentTypeRef="Navigation_TargetCovariance_Position_Type">
            <LongDescription>In km^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_XX" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_YX" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_YY" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_ZX" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_ZY" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_Velocity_ZZ" argumentTypeRef="Navigation_TargetCovariance_Velocity_Type">
            <LongDescription>In km^2/s^2. Only the lower triangle is read.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_XX" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_XY" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_XZ" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_YX" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_YY" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_YZ" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_ZX" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_ZY" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Navigation_TargetCovariance_VelocityByPosition_ZZ" argumentTypeRef="Navigation_TargetCovariance_VelocityByPosition_Type" initialValue="0">
            <LongDescription>In km^2/s: a row for each velocity component, a column for each position component.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="StepWithoutTarget_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="01A0" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="07" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Time" />
            <FixedValueEntry name="Navigation_Given" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_Time" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Navigation_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Navigation_Mass" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Position_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_Velocity_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_XZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_YZ" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_Covariance_VelocityByPosition_ZZ" />
            <FixedValueEntry name="Navigation_Target_Given" binaryValue="00" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Given" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_XX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_YX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_YY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Position_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_XX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_YX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_YY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_Velocity_ZZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_XX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_XY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_XZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_YX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_YY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_YZ" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_ZX" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_ZY" />
            <ArgumentRefEntry argumentRef="Navigation_TargetCovariance_VelocityByPosition_ZZ" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Poll_V1">
        <LongDescription>Asks for the counters and the flight computer's health. It is answered at any point.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Poll_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="08" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Poll_V2">
        <LongDescription>Asks for the counters and the flight computer's health. It is answered at any point.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Poll_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="08" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="FlipBit_V1">
        <LongDescription>For tests on the bench, and only if the configuration allows it. Up to 16 bits may be flipped, and a Reset puts them back.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Bit" argumentTypeRef="u32" initialValue="0">
            <LongDescription>Which bit of the checksummed tables, laid end to end with the field's first.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="FlipBit_V1">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0009" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="01" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="09" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Bit" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="FlipBit_V2">
        <LongDescription>For tests on the bench, and only if the configuration allows it. Up to 16 bits may be flipped, and a Reset puts them back.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Bit" argumentTypeRef="u32" initialValue="0">
            <LongDescription>Which bit of the checksummed tables, laid end to end with the field's first.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="FlipBit_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0009" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="09" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Bit" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Hello_V2">
        <LongDescription>On a link with a key, asks for a session. It is always signed, and is outside the sequence.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Hello_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="0A" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Tables_V2">
        <LongDescription>The next 1 to 120 numbers of the force tables, before Configure. They are checked when the last arrives. A packet whose first number is 0 begins them afresh.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="PacketLength" argumentTypeRef="u16" initialValue="14">
            <LongDescription>14 plus 8 times the count.</LongDescription>
          </Argument>
          <Argument name="First" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</LongDescription>
          </Argument>
          <Argument name="Total" argumentTypeRef="u32" initialValue="0">
            <LongDescription>How many items there are in all.</LongDescription>
          </Argument>
          <Argument name="Count" argumentTypeRef="u8" initialValue="0" />
          <Argument name="Numbers" argumentTypeRef="List" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Tables_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <ArgumentRefEntry argumentRef="PacketLength" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="0B" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="First" />
            <ArgumentRefEntry argumentRef="Total" />
            <ArgumentRefEntry argumentRef="Count" />
            <ArgumentRefEntry argumentRef="Numbers" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Reconfigure_V2">
        <LongDescription>Changes the limits, the engine or any other setting in flight. The mission and the estimate stay.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Settings_Period" argumentTypeRef="Settings_Period_Type">
            <LongDescription>The time that one command covers, in s.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_Thrust" argumentTypeRef="Settings_Engine_Thrust_Type">
            <LongDescription>In kN, which is kg km/s^2. Positive infinity makes every burn an impulse.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_ExhaustSpeed" argumentTypeRef="Settings_Engine_ExhaustSpeed_Type">
            <LongDescription>In km/s.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_DryMass" argumentTypeRef="Settings_Engine_DryMass_Type">
            <LongDescription>The vehicle's mass with no usable propellant, in kg.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_LeastImpulse" argumentTypeRef="Settings_Engine_LeastImpulse_Type" initialValue="0">
            <LongDescription>The smallest pulse, in kN s. A smaller one is never commanded.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_SizeError" argumentTypeRef="Settings_Engine_SizeError_Type" initialValue="0">
            <LongDescription>The error in a burn's size that validation allows for, as a share of it.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_PointingError" argumentTypeRef="Settings_Engine_PointingError_Type" initialValue="0">
            <LongDescription>The error in a burn's direction that validation allows for, in rad.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_SlewRate" argumentTypeRef="Settings_Engine_SlewRate_Type" initialValue="0">
            <LongDescription>How fast the vehicle turns its engine, in rad/s; 0 for at once.</LongDescription>
          </Argument>
          <Argument name="Settings_Engine_SettlingTime" argumentTypeRef="Settings_Engine_SettlingTime_Type" initialValue="0">
            <LongDescription>How long after a slew the engine may be lit, in s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MaxNavigationAge" argumentTypeRef="Settings_Limits_MaxNavigationAge_Type" initialValue="5">
            <LongDescription>The oldest navigation that is used, in s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MinAltitude" argumentTypeRef="Settings_Limits_MinAltitude_Type" initialValue="100">
            <LongDescription>The least height above the field's reference radius, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MaxDeltaV" argumentTypeRef="Settings_Limits_MaxDeltaV_Type" initialValue="5">
            <LongDescription>The most that the departure burn, or the arrival burn, may spend, in km/s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MaxCorrection" argumentTypeRef="Settings_Limits_MaxCorrection_Type" initialValue="0.1">
            <LongDescription>The most that one correction may spend, in km/s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MaxMiss" argumentTypeRef="Settings_Limits_MaxMiss_Type" initialValue="100">
            <LongDescription>The worst miss allowed under the navigation's and the engine's errors, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_Sigmas" argumentTypeRef="Settings_Limits_Sigmas_Type" initialValue="3">
            <LongDescription>How many standard deviations of the navigation covariance are flown.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_SteadyWithin" argumentTypeRef="Settings_Limits_SteadyWithin_Type" initialValue="0.001">
            <LongDescription>How far the velocity to be gained may move from one cycle to the next, in km/s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_SteadyCycles" argumentTypeRef="Settings_Limits_SteadyCycles_Type" initialValue="2">
            <LongDescription>How many plans in a row must agree with the one before them.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MaxHold" argumentTypeRef="Settings_Limits_MaxHold_Type" initialValue="30">
            <LongDescription>A burn is cancelled this long, and a period, after its time or its last pulse, in s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_MaxTargetAge" argumentTypeRef="Settings_Limits_MaxTargetAge_Type" initialValue="3600">
            <LongDescription>The oldest report of a tracked target that is used, in s.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_ArrivalMiss" argumentTypeRef="Settings_Limits_ArrivalMiss_Type" initialValue="0">
            <LongDescription>A mission is complete only within this distance of the aim point, in km. With 0 it is the most miss allowed, and for a rendezvous no more than 0.1 km.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_ArrivalSpeed" argumentTypeRef="Settings_Limits_ArrivalSpeed_Type" initialValue="0">
            <LongDescription>And only within this of the velocity wanted, in km/s. With 0 it is 0.1 m/s for a rendezvous and 1 m/s for a surface velocity, or what two least impulses give if that is more.</LongDescription>
          </Argument>
          <Argument name="Settings_Limits_AllowDescent" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the orbit that the mission leaves may pass below the least altitude, as for an entry.</LongDescription>
          </Argument>
          <Argument name="Settings_Targeting" argumentTypeRef="Targeting" initialValue="FullField">
            <LongDescription>How transfers are found.</LongDescription>
          </Argument>
          <Argument name="Settings_Budget_Tolerance" argumentTypeRef="Settings_Budget_Tolerance_Type" initialValue="1e-6">
            <LongDescription>The miss allowed, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Budget_ZonalSteps" argumentTypeRef="Settings_Budget_ZonalSteps_Type" initialValue="2">
            <LongDescription>Newton steps without the field beyond J2-J6, on a coarse mesh. Each also renews the sensitivity.</LongDescription>
          </Argument>
          <Argument name="Settings_Budget_DraftSteps" argumentTypeRef="Settings_Budget_DraftSteps_Type" initialValue="2">
            <LongDescription>Corrections with the field's lower degrees, which bring the nodes near the true arc cheaply.</LongDescription>
          </Argument>
          <Argument name="Settings_Budget_FullFieldSteps" argumentTypeRef="Settings_Budget_FullFieldSteps_Type" initialValue="1">
            <LongDescription>Corrections with the full field, each of which samples it once along the arc.</LongDescription>
          </Argument>
          <Argument name="Settings_Trims" argumentTypeRef="Settings_Trims_Type" initialValue="2">
            <LongDescription>How often a burn may be relit to remove what navigation shows after a cut-off.</LongDescription>
          </Argument>
          <Argument name="Settings_BrakingThrottle" argumentTypeRef="Settings_BrakingThrottle_Type" initialValue="0.8">
            <LongDescription>The share of full thrust at which a rendezvous is braked. The rest steers the position and makes up for a weak engine.</LongDescription>
          </Argument>
          <Argument name="Settings_HalfTurnCone" argumentTypeRef="Settings_HalfTurnCone_Type" initialValue="0.1">
            <LongDescription>Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a later correction.</LongDescription>
          </Argument>
          <Argument name="Settings_Screening_BypassFilter" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether reports come from a filter of your own. One that passes the gate then replaces the estimate and its covariance.</LongDescription>
          </Argument>
          <Argument name="Settings_Screening_Gate" argumentTypeRef="Settings_Screening_Gate_Type" initialValue="7">
            <LongDescription>A report more standard deviations than this from the prediction is not used.</LongDescription>
          </Argument>
          <Argument name="Settings_Screening_Persistence" argumentTypeRef="Settings_Screening_Persistence_Type" initialValue="120">
            <LongDescription>How long such reports must agree with one another to be taken as a real change, in s.</LongDescription>
          </Argument>
          <Argument name="Settings_Screening_UnmodelledAcceleration" argumentTypeRef="Settings_Screening_UnmodelledAcceleration_Type" initialValue="1e-6">
            <LongDescription>The most that the onboard force model may leave out, in km/s^2. It sizes the gate and the process noise.</LongDescription>
          </Argument>
          <Argument name="Settings_WorkAllowance" argumentTypeRef="Settings_WorkAllowance_Type" initialValue="0">
            <LongDescription>The most operations of one cycle; what does not fit goes on in the next. With 0 it is sized from the capacity, to hold a whole plan and its validation as a rule.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether TargetForces is given.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Epoch" argumentTypeRef="Settings_TargetForces_Epoch_Type" initialValue="NaN">
            <LongDescription>The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no default.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Sun" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Sun pulls.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Moon" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Moon pulls on a vehicle that orbits the Earth.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_BallisticM2PerKg" argumentTypeRef="Settings_TargetForces_BallisticM2PerKg_Type" initialValue="0">
            <LongDescription>Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Centre" argumentTypeRef="CentralBody" initialValue="Earth">
            <LongDescription>The body that the vehicle orbits. The gravity field must be that body's.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Earth" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the Earth pulls on a vehicle that orbits the Moon or Mars.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Ephemeris" argumentTypeRef="EphemerisSource" initialValue="Series">
            <LongDescription>Where those bodies are.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_RadiationM2PerKg" argumentTypeRef="Settings_TargetForces_RadiationM2PerKg_Type" initialValue="0">
            <LongDescription>Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no radiation pressure.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Density" argumentTypeRef="DensityModel" initialValue="Standard">
            <LongDescription>The density of the air.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_DensityScale" argumentTypeRef="f64" initialValue="1">
            <LongDescription>Multiplies the density. It is 1 unless set.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_F107" argumentTypeRef="Settings_TargetForces_F107_Type" initialValue="150">
            <LongDescription>The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_F107Mean" argumentTypeRef="Settings_TargetForces_F107Mean_Type" initialValue="150">
            <LongDescription>The mean of that flux over the 81 days about the date. It is 150 unless set.</LongDescription>
          </Argument>
          <Argument name="Settings_TargetForces_Ap" argumentTypeRef="f64" initialValue="15">
            <LongDescription>The daily geomagnetic index Ap. It is 15 unless set.</LongDescription>
          </Argument>
          <Argument name="Settings_Safety_KeepOut" argumentTypeRef="Settings_Safety_KeepOut_Type" initialValue="0">
            <LongDescription>The radius of a sphere about the target that the vehicle must not enter, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Safety_KeepOutAxes_X" argumentTypeRef="Settings_Safety_KeepOutAxes_Type" initialValue="0">
            <LongDescription>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Safety_KeepOutAxes_Y" argumentTypeRef="Settings_Safety_KeepOutAxes_Type" initialValue="0">
            <LongDescription>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Safety_KeepOutAxes_Z" argumentTypeRef="Settings_Safety_KeepOutAxes_Type" initialValue="0">
            <LongDescription>In its place, the semi-axes of an ellipsoid along the target's RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Settings_Safety_FreeDrift" argumentTypeRef="Settings_Safety_FreeDrift_Type" initialValue="0">
            <LongDescription>For how long it must stay out if any burn is missed, and after the last, in s. 0 asks nothing of a missed burn.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Reconfigure_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="014D" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="0C" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Settings_Period" />
            <ArgumentRefEntry argumentRef="Settings_Engine_Thrust" />
            <ArgumentRefEntry argumentRef="Settings_Engine_ExhaustSpeed" />
            <ArgumentRefEntry argumentRef="Settings_Engine_DryMass" />
            <ArgumentRefEntry argumentRef="Settings_Engine_LeastImpulse" />
            <ArgumentRefEntry argumentRef="Settings_Engine_SizeError" />
            <ArgumentRefEntry argumentRef="Settings_Engine_PointingError" />
            <ArgumentRefEntry argumentRef="Settings_Engine_SlewRate" />
            <ArgumentRefEntry argumentRef="Settings_Engine_SettlingTime" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MaxNavigationAge" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MinAltitude" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MaxDeltaV" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MaxCorrection" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MaxMiss" />
            <ArgumentRefEntry argumentRef="Settings_Limits_Sigmas" />
            <ArgumentRefEntry argumentRef="Settings_Limits_SteadyWithin" />
            <ArgumentRefEntry argumentRef="Settings_Limits_SteadyCycles" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MaxHold" />
            <ArgumentRefEntry argumentRef="Settings_Limits_MaxTargetAge" />
            <ArgumentRefEntry argumentRef="Settings_Limits_ArrivalMiss" />
            <ArgumentRefEntry argumentRef="Settings_Limits_ArrivalSpeed" />
            <ArgumentRefEntry argumentRef="Settings_Limits_AllowDescent" />
            <ArgumentRefEntry argumentRef="Settings_Targeting" />
            <ArgumentRefEntry argumentRef="Settings_Budget_Tolerance" />
            <ArgumentRefEntry argumentRef="Settings_Budget_ZonalSteps" />
            <ArgumentRefEntry argumentRef="Settings_Budget_DraftSteps" />
            <ArgumentRefEntry argumentRef="Settings_Budget_FullFieldSteps" />
            <ArgumentRefEntry argumentRef="Settings_Trims" />
            <ArgumentRefEntry argumentRef="Settings_BrakingThrottle" />
            <ArgumentRefEntry argumentRef="Settings_HalfTurnCone" />
            <ArgumentRefEntry argumentRef="Settings_Screening_BypassFilter" />
            <ArgumentRefEntry argumentRef="Settings_Screening_Gate" />
            <ArgumentRefEntry argumentRef="Settings_Screening_Persistence" />
            <ArgumentRefEntry argumentRef="Settings_Screening_UnmodelledAcceleration" />
            <ArgumentRefEntry argumentRef="Settings_WorkAllowance" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Given" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Epoch" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Sun" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Moon" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_BallisticM2PerKg" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Centre" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Earth" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Ephemeris" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_RadiationM2PerKg" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Density" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_DensityScale" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_F107" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_F107Mean" />
            <ArgumentRefEntry argumentRef="Settings_TargetForces_Ap" />
            <ArgumentRefEntry argumentRef="Settings_Safety_KeepOut" />
            <ArgumentRefEntry argumentRef="Settings_Safety_KeepOutAxes_X" />
            <ArgumentRefEntry argumentRef="Settings_Safety_KeepOutAxes_Y" />
            <ArgumentRefEntry argumentRef="Settings_Safety_KeepOutAxes_Z" />
            <ArgumentRefEntry argumentRef="Settings_Safety_FreeDrift" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="AcceptNavigation_V2">
        <LongDescription>The ground's word that the next navigation is right, even if it is outside the gate.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="AcceptNavigation_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="0D" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Save_V2">
        <LongDescription>Asks for a chunk of the cycle's state. The one at byte 0 takes the snapshot that the others come from.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="First" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Save_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0009" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="0E" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="First" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Restore_V2">
        <LongDescription>The next chunk of a saved state, in order from byte 0. With the last, the state is checked and restored.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="First" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</LongDescription>
          </Argument>
          <Argument name="Total" argumentTypeRef="u32" initialValue="0">
            <LongDescription>How many items there are in all.</LongDescription>
          </Argument>
          <Argument name="Chunk" argumentTypeRef="b7168">
            <LongDescription>The saved state's bytes from the first on, padded with zeros.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Restore_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="038D" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="0F" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="First" />
            <ArgumentRefEntry argumentRef="Total" />
            <ArgumentRefEntry argumentRef="Chunk" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="AddLeg_V2">
        <LongDescription>Adds a leg to the mission in flight. Of its target, only the offset is read.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="PacketLength" argumentTypeRef="u16" initialValue="298">
            <LongDescription>298 plus 8 times the count.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_IsOrbit" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the target moves under the force model; if not, it is where it is at the time of arrival.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Position_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_State_Velocity_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>An orbit's state at `Time`, or the point and the velocity wanted there.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Time" argumentTypeRef="Mission_Target_Time_Type" initialValue="0">
            <LongDescription>The time of an orbit's state, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_X" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_Y" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Target_Offset_Z" argumentTypeRef="Mission_Target_Offset_Type" initialValue="0">
            <LongDescription>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_DepartureTime_Given" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether DepartureTime is given.</LongDescription>
          </Argument>
          <Argument name="Mission_DepartureTime" argumentTypeRef="Mission_DepartureTime_Type" initialValue="0">
            <LongDescription>The time of the departure burn; absent if the vehicle is already on its way.</LongDescription>
          </Argument>
          <Argument name="Mission_ArrivalTime" argumentTypeRef="Mission_ArrivalTime_Type">
            <LongDescription>When to be there.</LongDescription>
          </Argument>
          <Argument name="Mission_Revolutions" argumentTypeRef="Mission_Revolutions_Type" initialValue="0">
            <LongDescription>Whole revolutions from departure to arrival.</LongDescription>
          </Argument>
          <Argument name="Mission_Branch" argumentTypeRef="Branch" initialValue="LowEnergy">
            <LongDescription>Ignored when there is no whole revolution.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_X" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_Y" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Normal_Z" argumentTypeRef="f64" initialValue="0">
            <LongDescription>The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the vehicle's own orbit normal.</LongDescription>
          </Argument>
          <Argument name="Mission_Arrival" argumentTypeRef="Arrival" initialValue="FlyBy">
            <LongDescription>What the last burn does.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_X" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_Y" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_SurfaceVelocity_Z" argumentTypeRef="Mission_SurfaceVelocity_Type" initialValue="0">
            <LongDescription>For `SurfaceVelocity`: relative to the turning body, in km/s, east, north and up.</LongDescription>
          </Argument>
          <Argument name="Mission_Leg" argumentTypeRef="LegKind" initialValue="Transfer">
            <LongDescription>What this leg does.</LongDescription>
          </Argument>
          <Argument name="Mission_AutoBurns" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether guidance chooses how many burns there are, when and how large, for the least delta-v.</LongDescription>
          </Argument>
          <Argument name="Mission_CheapestBranch" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the departure takes the cheaper of the two branches that can be flown, whichever is named.</LongDescription>
          </Argument>
          <Argument name="Mission_WaitsForGo" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether this leg waits for the ground's word. The hold or the drift before it goes on until then.</LongDescription>
          </Argument>
          <Argument name="Mission_CurvedOffset" argumentTypeRef="flag" initialValue="false">
            <LongDescription>Whether the in-track part of the offset is measured along the target's orbit, and not along its tangent.</LongDescription>
          </Argument>
          <Argument name="Mission_Motion" argumentTypeRef="RelativeMotion" initialValue="Given">
            <LongDescription>How the aim point moves beside the target. With a coelliptic or a parking orbit, the offset is curved.</LongDescription>
          </Argument>
          <Argument name="Mission_RelativeVelocity_X" argumentTypeRef="Mission_RelativeVelocity_Type" initialValue="0">
            <LongDescription>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</LongDescription>
          </Argument>
          <Argument name="Mission_RelativeVelocity_Y" argumentTypeRef="Mission_RelativeVelocity_Type" initialValue="0">
            <LongDescription>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</LongDescription>
          </Argument>
          <Argument name="Mission_RelativeVelocity_Z" argumentTypeRef="Mission_RelativeVelocity_Type" initialValue="0">
            <LongDescription>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</LongDescription>
          </Argument>
          <Argument name="Mission_Box_X" argumentTypeRef="Mission_Box_Type" initialValue="0">
            <LongDescription>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_Box_Y" argumentTypeRef="Mission_Box_Type" initialValue="0">
            <LongDescription>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_Box_Z" argumentTypeRef="Mission_Box_Type" initialValue="0">
            <LongDescription>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_CorridorRadius" argumentTypeRef="Mission_CorridorRadius_Type" initialValue="0">
            <LongDescription>For an approach: the corridor's radius at the aim point, in km.</LongDescription>
          </Argument>
          <Argument name="Mission_CorridorAngle" argumentTypeRef="Mission_CorridorAngle_Type" initialValue="0">
            <LongDescription>And the half-angle at which it widens from there, in rad.</LongDescription>
          </Argument>
          <Argument name="Mission_SpeedLimit" argumentTypeRef="Mission_SpeedLimit_Type" initialValue="0">
            <LongDescription>And the most speed relative to the target, in km/s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_First_Start" argumentTypeRef="Mission_NoBurnWindows_First_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_First_End" argumentTypeRef="Mission_NoBurnWindows_First_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Second_Start" argumentTypeRef="Mission_NoBurnWindows_Second_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Second_End" argumentTypeRef="Mission_NoBurnWindows_Second_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Third_Start" argumentTypeRef="Mission_NoBurnWindows_Third_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Third_End" argumentTypeRef="Mission_NoBurnWindows_Third_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Fourth_Start" argumentTypeRef="Mission_NoBurnWindows_Fourth_Start_Type">
            <LongDescription>When it begins, in s.</LongDescription>
          </Argument>
          <Argument name="Mission_NoBurnWindows_Fourth_End" argumentTypeRef="Mission_NoBurnWindows_Fourth_End_Type">
            <LongDescription>When it ends, in s.</LongDescription>
          </Argument>
          <Argument name="Count" argumentTypeRef="u8" initialValue="0" />
          <Argument name="Corrections" argumentTypeRef="List" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="AddLeg_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <ArgumentRefEntry argumentRef="PacketLength" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="10" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Mission_Target_IsOrbit" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Position_Z" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_State_Velocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Target_Time" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_X" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_Y" />
            <ArgumentRefEntry argumentRef="Mission_Target_Offset_Z" />
            <ArgumentRefEntry argumentRef="Mission_DepartureTime_Given" />
            <ArgumentRefEntry argumentRef="Mission_DepartureTime" />
            <ArgumentRefEntry argumentRef="Mission_ArrivalTime" />
            <ArgumentRefEntry argumentRef="Mission_Revolutions" />
            <ArgumentRefEntry argumentRef="Mission_Branch" />
            <ArgumentRefEntry argumentRef="Mission_Normal_X" />
            <ArgumentRefEntry argumentRef="Mission_Normal_Y" />
            <ArgumentRefEntry argumentRef="Mission_Normal_Z" />
            <ArgumentRefEntry argumentRef="Mission_Arrival" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_X" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_SurfaceVelocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Leg" />
            <ArgumentRefEntry argumentRef="Mission_AutoBurns" />
            <ArgumentRefEntry argumentRef="Mission_CheapestBranch" />
            <ArgumentRefEntry argumentRef="Mission_WaitsForGo" />
            <ArgumentRefEntry argumentRef="Mission_CurvedOffset" />
            <ArgumentRefEntry argumentRef="Mission_Motion" />
            <ArgumentRefEntry argumentRef="Mission_RelativeVelocity_X" />
            <ArgumentRefEntry argumentRef="Mission_RelativeVelocity_Y" />
            <ArgumentRefEntry argumentRef="Mission_RelativeVelocity_Z" />
            <ArgumentRefEntry argumentRef="Mission_Box_X" />
            <ArgumentRefEntry argumentRef="Mission_Box_Y" />
            <ArgumentRefEntry argumentRef="Mission_Box_Z" />
            <ArgumentRefEntry argumentRef="Mission_CorridorRadius" />
            <ArgumentRefEntry argumentRef="Mission_CorridorAngle" />
            <ArgumentRefEntry argumentRef="Mission_SpeedLimit" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_First_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_First_End" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Second_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Second_End" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Third_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Third_End" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Fourth_Start" />
            <ArgumentRefEntry argumentRef="Mission_NoBurnWindows_Fourth_End" />
            <ArgumentRefEntry argumentRef="Count" />
            <ArgumentRefEntry argumentRef="Corrections" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Proceed_V2">
        <LongDescription>The ground's word that opens the mission's next gate.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="Proceed_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0005" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="11" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="ListBurn_V2">
        <LongDescription>Asks for one of the burns that guidance has chosen for the leg in hand, and not yet flown.</LongDescription>
        <ArgumentList>
          <Argument name="Apid" argumentTypeRef="u11" initialValue="197" />
          <Argument name="SequenceCount" argumentTypeRef="u14" initialValue="0" />
          <Argument name="First" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The index of the first item, from 0. The pair of degree n and order m is at n (n + 1) / 2 + m.</LongDescription>
          </Argument>
          <Argument name="Crc" argumentTypeRef="u32" initialValue="0">
            <LongDescription>The CRC-32C of all before it.</LongDescription>
          </Argument>
        </ArgumentList>
        <CommandContainer name="ListBurn_V2">
          <EntryList>
            <FixedValueEntry name="PacketVersionAndType" binaryValue="02" sizeInBits="5" />
            <ArgumentRefEntry argumentRef="Apid" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="0009" sizeInBits="16" />
            <FixedValueEntry name="Version" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Kind" binaryValue="12" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="First" />
            <ArgumentRefEntry argumentRef="Crc" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
