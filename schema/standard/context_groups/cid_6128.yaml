# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Distribution Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.448
codes:
  - (112154, DCM, "Bat's wing distribution")
  - (112155, DCM, "Butterfly distribution")
  - (112156, DCM, "Centrilobular")
  - (112157, DCM, "Coalescent")
  - (19648000, SCT, "Diffuse")
  - (255282008, SCT, "Discoid")
  - (65709003, SCT, "Disseminated")
  - (87017008, SCT, "Focal")
  - (60132005, SCT, "Generalized")
  - (112158, DCM, "Lobar")
  - (524008, SCT, "Multifocal")
  - (62372003, SCT, "Segmental")
  - (31099001, SCT, "Systemic")
