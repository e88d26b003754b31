# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Biometry Measurement
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.554
codes:
  - (11979-2, LN, "Abdominal Circumference")
  - (11818-2, LN, "Anterior-Posterior Abdominal Diameter")
  - (11819-0, LN, "Anterior-Posterior Trunk Diameter")
  - (11820-8, LN, "Biparietal Diameter")
  - (11824-0, LN, "BPD area corrected")
  - (11860-4, LN, "Cisterna Magna Length")
  - (11963-6, LN, "Femur Length")
  - (11965-1, LN, "Foot length")
  - (11984-2, LN, "Head Circumference")
  - (53684-7, LN, "Left Fetal Ear Length")
  - (11851-3, LN, "Occipital-Frontal Diameter")
  - (53668-0, LN, "Right Fetal Ear Length")
  - (11988-3, LN, "Thoracic Circumference")
  - (33068-8, LN, "Thoracic Area")
  - (11862-0, LN, "Transverse Abdominal Diameter")
  - (11863-8, LN, "Transverse Cerebellar Diameter")
  - (11864-6, LN, "Transverse Thoracic Diameter")
  - (11853-9, LN, "Left Kidney thickness")
  - (11834-9, LN, "Left Kidney length")
  - (11825-7, LN, "Left Kidney width")
  - (11855-4, LN, "Right Kidney thickness")
  - (11836-4, LN, "Right Kidney length")
  - (11827-3, LN, "Right Kidney width")
  - (33191-8, LN, "APAD * TAD")
