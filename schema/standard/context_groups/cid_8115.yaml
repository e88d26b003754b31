# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Embedding Media
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1053
codes:
  - (311731000, SCT, "Paraffin wax")
  - (433469005, SCT, "Tissue freezing medium")
  - (61088005, SCT, "Plastic")
  - (10249006, SCT, "Agar")
  - (65345002, SCT, "Epoxy resin")
  - (261712009, SCT, "Acrylic resin")
