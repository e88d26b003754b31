# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: UID Type
extensible: true
group_version: "20190327"
uid: 1.2.840.10008.6.1.535
codes:
  - (110180, DCM, "Study Instance UID")
  - (112002, DCM, "Series Instance UID")
  - (121126, DCM, "Performed Procedure Step SOP Instance UID")
  - (113769, DCM, "Irradiation Event UID")
