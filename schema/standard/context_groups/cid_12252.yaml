# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Cardiac Function
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.833
codes:
  - (70822001, SCT, "Cardiac ejection fraction")
  - (59117-2, LN, "Mean Velocity of Circumferential Fiber Shortening (Mean VcFv)")
  - (59118-0, LN, "HR-Corrected Mean Velocity of Circumferential Fiber Shortening")
  - (59092-7, LN, "% Thickening")
  - (59132-1, LN, "Fractional Shortening")
