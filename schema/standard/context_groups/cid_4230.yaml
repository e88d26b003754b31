# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Ultrasound Axial Measurements Type
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.876
codes:
  - (111750, DCM, "Ultrasound Contact")
  - (111751, DCM, "Ultrasound Immersion")
