# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Instrument Approach
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.394
codes:
  - (255561001, SCT, "Medial")
  - (49370004, SCT, "Lateral")
  - (264217000, SCT, "Superior")
  - (261089000, SCT, "Inferior")
  - (111432, DCM, "Inferolateral to superomedial")
  - (111433, DCM, "Inferomedial to superolateral")
  - (111434, DCM, "Superolateral to inferomedial")
  - (111435, DCM, "Superomedial to inferolateral")
