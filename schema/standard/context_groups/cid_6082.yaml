# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gynecological Procedure
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.404
codes:
  - (386802000, SCT, "Endometrial biopsy")
  - (236886002, SCT, "Hysterectomy")
  - (13091001, SCT, "Dilation and curettage")
