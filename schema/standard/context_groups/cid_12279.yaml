# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Fetal General Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.859
includes:
  - "12004"
codes:
  - (11988-3, LN, "Thoracic Circumference")
  - (33068-8, LN, "Thoracic Area")
  - (59073-7, LN, "Cardiac Circumference, transverse by US")
  - (59074-5, LN, "Cardiothoracic Circumference Ratio")
  - (59075-2, LN, "Cardiac Cross-sectional Area, transverse by US")
  - (59076-0, LN, "Cardiothoracic Area Ratio")
  - (11820-8, LN, "Biparietal Diameter")
  - (33069-6, LN, "Nuchal Translucency")
  - (11963-6, LN, "Femur Length")
  - (11979-2, LN, "Abdominal Circumference")
  - (11818-2, LN, "Anterior-Posterior Abdominal Diameter")
  - (11819-0, LN, "Anterior-Posterior Trunk Diameter")
  - (11824-0, LN, "BPD area corrected")
  - (11860-4, LN, "Cisterna Magna Length")
  - (11984-2, LN, "Head Circumference")
  - (11851-3, LN, "Occipital-Frontal Diameter")
  - (11862-0, LN, "Transverse Abdominal Diameter")
  - (11863-8, LN, "Transverse Cerebellar Diameter")
  - (11864-6, LN, "Transverse Thoracic Diameter")
  - (59077-8, LN, "Foramen Ovale Diameter/Aortic Root Diameter")
  - (59078-6, LN, "Left Ventricle/Right Ventricle Diameter Ratio")
  - (249192005, SCT, "Number of umbilical arteries")
