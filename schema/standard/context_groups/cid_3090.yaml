# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Time Synchronization Channel Type
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.51
codes:
  - (109001, DCM, "Digital timecode (NOS)")
  - (109002, DCM, "ECG-based gating signal, processed")
  - (109003, DCM, "IRIG-B timecode")
  - (109004, DCM, "X-Ray Fluoroscopy On Signal")
  - (109005, DCM, "X-Ray On Trigger")
