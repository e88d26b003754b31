# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Posterior Acoustic Feature
extensible: true
group_version: "20060622"
uid: 1.2.840.10008.6.1.470
codes:
  - (111367, DCM, "No posterior acoustic features")
  - (111368, DCM, "Posterior enhancement")
  - (111369, DCM, "Posterior shadowing")
  - (111370, DCM, "Combined posterior enhancement and shadowing")
