# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Cranium Measurement
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.556
codes:
  - (12171-5, LN, "Lateral Ventricle width")
  - (11860-4, LN, "Cisterna Magna length")
  - (12146-7, LN, "Nuchal Fold thickness")
  - (33070-4, LN, "Inner Orbital Diameter")
  - (11629-3, LN, "Outer Orbital Diameter")
  - (11863-8, LN, "Transverse Cerebellar Diameter")
  - (33069-6, LN, "Nuchal Translucency")
  - (33197-5, LN, "Anterior Horn Lateral ventricular width")
  - (33196-7, LN, "Posterior Horn Lateral ventricular width")
  - (12170-7, LN, "Width of Hemisphere")
