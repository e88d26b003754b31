# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Venous Return Pulmonary Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.863
codes:
  - (122972007, SCT, "Pulmonary Vein")
  - (430757002, SCT, "Pulmonary Vein Great Vessel")
  - (443445009, SCT, "Cor Triatriatum Orifice")
  - (443297004, SCT, "Pulmonary Vein to Atrium Connection")
  - (443907004, SCT, "Mustard or Senning Pulmonary Venous Pathway")
