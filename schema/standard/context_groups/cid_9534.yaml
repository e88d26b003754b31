# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Target
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1244
codes:
  - (130049, DCM, "CTV Nodal")
  - (130050, DCM, "CTV Primary")
  - (228792002, SCT, "CTV")
  - (130051, DCM, "GTV Nodal")
  - (130052, DCM, "GTV Primary")
  - (228791009, SCT, "GTV")
  - (130053, DCM, "PTV Nodal")
  - (130054, DCM, "PTV Primary")
  - (228793007, SCT, "PTV")
  - (130056, DCM, "ITV")
  - (130059, DCM, "Treated Volume")
  - (228790005, SCT, "Irradiated Volume")
  - (130055, DCM, "Entire Body Target Volume")
  - (130063, DCM, "Radiation Dose Normalization Point")
  - (130064, DCM, "Radiation Dose Reference Point")
