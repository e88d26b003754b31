# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Participating Role
extensible: true
group_version: "20120406"
uid: 1.2.840.10008.6.1.1042
codes:
  - (113859, DCM, "Irradiating Device")
  - (121097, DCM, "Recording")
  - (113942, DCM, "X-Ray Reading Device")
