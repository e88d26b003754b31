# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vitreous Status
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.878
codes:
  - (247094004, SCT, "Gas in vitreous cavity")
  - (232077005, SCT, "Post-Vitrectomy")
  - (247095003, SCT, "Silicone Oil")
  - (372242005, SCT, "Vitreous Only")
