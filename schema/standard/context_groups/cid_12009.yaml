# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Early Gestation Biometry Measurement
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.558
codes:
  - (11957-8, LN, "Crown Rump Length")
  - (11850-5, LN, "Gestational Sac Diameter")
  - (33071-2, LN, "Spine Length")
  - (11816-6, LN, "Yolk Sac length")
  - (33069-6, LN, "Nuchal Translucency")
