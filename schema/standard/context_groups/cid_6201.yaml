# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Finding or Feature
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.788
codes:
  - (111101, DCM, "Image quality")
  - (111099, DCM, "Selected region")
  - (68496003, SCT, "Polyp of colon")
  - (126838000, SCT, "Tumor of colon")
  - (248523006, SCT, "Rectal mass")
  - (31113003, SCT, "Diverticulum")
  - (6533001, SCT, "Colonic haustra")
  - (39477002, SCT, "Feces")
  - (134328007, SCT, "Lipoma")
  - (442170005, SCT, "Intraluminal fluid")
  - (385420005, SCT, "Contrast media")
  - (23153004, SCT, "Ileocecal valve")
  - (441901008, SCT, "Inverted diverticulum")
  - (43526002, SCT, "Operative Site")
  - (111102, DCM, "Non-lesion")
  - (112238, DCM, "Anatomic non-colon")
