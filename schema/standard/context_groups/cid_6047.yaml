# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD Processing and Finding Summary
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.377
codes:
  - (111241, DCM, "All algorithms succeeded; without findings")
  - (111242, DCM, "All algorithms succeeded; with findings")
  - (111243, DCM, "Not all algorithms succeeded; without findings")
  - (111244, DCM, "Not all algorithms succeeded; with findings")
  - (111245, DCM, "No algorithms succeeded; without findings")
