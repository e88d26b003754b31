# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Audit Participant Object ID Type Code
extensible: true
group_version: "20100621"
uid: 1.2.840.10008.6.1.907
codes:
  - (110180, DCM, "Study Instance UID")
  - (110181, DCM, "SOP Class UID")
  - (110182, DCM, "Node ID")
