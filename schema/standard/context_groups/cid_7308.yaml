# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Human Hip Implant Component Type
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.1039
codes:
  - (112305, DCM, "Acetabular Cup Shell")
  - (112306, DCM, "Acetabular Cup Insert")
  - (112307, DCM, "Acetabular Cup Monoblock")
  - (304121006, SCT, "Femoral Head Prosthesis")
  - (112308, DCM, "Femoral Head Ball Component")
  - (112309, DCM, "Femoral Head Cone Taper Component")
  - (112310, DCM, "Femoral Stem")
  - (112311, DCM, "Femoral Stem Distal Component")
  - (112312, DCM, "Femoral Stem Proximal Component")
  - (112313, DCM, "Femoral Stem Component")
  - (112314, DCM, "Neck Component")
  - (112315, DCM, "Monoblock Stem")
  - (112325, DCM, "Distal Centralizer")
  - (112316, DCM, "Prosthetic Shaft Augment")
  - (112317, DCM, "Femoral Head Resurfacing Component")
