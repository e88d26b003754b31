# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD-RADS™ Stenosis Assessment Modifier
extensible: false
group_version: "20211114"
uid: 1.2.840.10008.6.1.1430
codes:
  - (130728, DCM, "4A - Severe stenosis")
  - (130729, DCM, "4B - Severe stenosis")
