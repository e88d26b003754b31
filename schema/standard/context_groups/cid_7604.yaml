# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intervertebral Disc
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.1435
codes:
  - (1078209008, SCT, "C2/C3 disc")
  - (58820006, SCT, "C3/C4 disc")
  - (49400002, SCT, "C4/C5 disc")
  - (73959003, SCT, "C5/C6 disc")
  - (75095006, SCT, "C6/C7 disc")
  - (37414007, SCT, "C7/T1 disc")
  - (40908007, SCT, "T1/T2 disc")
  - (6004007, SCT, "T2/T3 disc")
  - (2620004, SCT, "T3/T4 disc")
  - (82965004, SCT, "T4/T5 disc")
  - (72692000, SCT, "T5/T6 disc")
  - (74401007, SCT, "T6/T7 disc")
  - (28693002, SCT, "T7/T8 disc")
  - (9188009, SCT, "T8/T9 disc")
  - (113209001, SCT, "T9/T10 disc")
  - (34959001, SCT, "T10/T11 disc")
  - (1537001, SCT, "T11/T12 disc")
  - (76206002, SCT, "T12/L1 disc")
  - (80064006, SCT, "L1/L2 disc")
  - (67459009, SCT, "L2/L3 disc")
  - (62551000, SCT, "L3/L4 disc")
  - (84020006, SCT, "L4/L5 disc")
  - (715056000, SCT, "L5/S1 disc")
