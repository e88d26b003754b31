# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Orifice Flow Property
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.614
codes:
  - (33878-0, LN, "Volume Flow")
  - (34141-2, LN, "Peak Instantaneous Flow Rate")
  - (399367004, SCT, "Cardiovascular Orifice Area")
  - (399027007, SCT, "Cardiovascular Orifice Diameter")
  - (399301000, SCT, "Regurgitant Fraction")
  - (11653-3, LN, "End Diastolic Velocity")
  - (11726-7, LN, "Peak Systolic Velocity")
  - (20355-4, LN, "Peak Blood Velocity")
  - (20352-1, LN, "Time Averaged Mean Velocity")
  - (11692-1, LN, "Time Averaged Peak Velocity")
  - (20247-3, LN, "Peak Gradient")
  - (20256-4, LN, "Mean Gradient")
  - (20354-7, LN, "Velocity Time Integral")
  - (20280-4, LN, "Pressure Half-Time")
  - (20168-1, LN, "Acceleration Time")
  - (20217-6, LN, "Deceleration Time")
  - (20216-8, LN, "Deceleration Slope")
  - (12144-2, LN, "Systolic to Diastolic Velocity Ratio")
  - (59102-4, LN, "Flow Radius")
  - (59130-5, LN, "Alias velocity")
  - (20167-3, LN, "Acceleration Slope")
  - (59127-1, LN, "D-E Slope")
  - (59128-9, LN, "E-F Slope")
  - (59103-2, LN, "A-C Interval")
  - (59104-0, LN, "Peak E wave/Peak A wave by US")
  - (59106-5, LN, "Stenosis Peak Gradient")
  - (59107-3, LN, "Stenosis Peak Velocity")
  - (59079-4, LN, "Peak Reversal Velocity during Atrial Contraction")
  - (59080-2, LN, "E-Wave Peak Velocity")
  - (59081-0, LN, "A-Wave Peak Velocity")
  - (59111-5, LN, "E Velocity to Annulus E Velocity Ratio")
  - (59115-6, LN, "Velocity of Flow Propagation")
