# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Relative Stenosis Severity
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.127
codes:
  - (122367, DCM, "T-1 Worst")
  - (122368, DCM, "T-2 Secondary")
  - (122369, DCM, "T-3 Secondary")
  - (122370, DCM, "T-4 Secondary")
