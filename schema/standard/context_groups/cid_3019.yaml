# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiovascular Anatomic Structure Modifier
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.49
includes:
  - "247"
  - "212"
codes:
  - (128948006, SCT, "Graft to distal anastomosis")
  - (128949003, SCT, "Graft to proximal anastomosis")
  - (264114003, SCT, "Ostium")
  - (361097006, SCT, "Entire Vessel")
  - (122101, DCM, "Aneurysm on cited vessel")
  - (122102, DCM, "Graft to cited segment, proximal section")
  - (122103, DCM, "Graft to cited segment, mid section")
  - (122104, DCM, "Graft to cited segment, distal section")
