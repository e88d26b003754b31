# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Venous Return Systemic Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.862
codes:
  - (48345005, SCT, "Superior Vena Cava")
  - (443444008, SCT, "Right Superior Vena Cava")
  - (9642004, SCT, "Left Superior Vena Cava")
  - (64131007, SCT, "Inferior Vena Cava")
  - (8993003, SCT, "Hepatic Vein")
  - (443327008, SCT, "Hemi-Fontan Pathway")
  - (443789005, SCT, "Glenn Pathway")
  - (443298009, SCT, "Fontan Pathway")
  - (443326004, SCT, "Fontan Inferior Vena Cava Pathway")
  - (443724003, SCT, "Fontan Fenestration")
  - (443625008, SCT, "Fontan Pulmonary Artery Connection")
  - (443461006, SCT, "Fontan Baffle Leak")
  - (444177009, SCT, "Mustard or Senning Superior Vena Cava Pathway")
  - (444329004, SCT, "Mustard or Senning Inferior Vena Cava Pathway")
  - (443809000, SCT, "Mustard or Senning Common Systemic Venous Pathway")
