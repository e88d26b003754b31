# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Value Timing
extensible: false
group_version: "20210328"
uid: 1.2.840.10008.6.1.1363
codes:
  - (130532, DCM, "Duration of Time Period")
  - (130533, DCM, "Beginning of Time Period")
  - (130534, DCM, "End of Time Period")
  - (130535, DCM, "Middle of Time Period")
