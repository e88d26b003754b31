# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Administration Route
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.9
codes:
  - (47625008, SCT, "Intravenous route")
  - (58100008, SCT, "Intra-arterial route")
  - (78421000, SCT, "Intramuscular route")
  - (34206005, SCT, "Subcutaneous route")
  - (372464004, SCT, "Intracutaneous route")
  - (38239002, SCT, "Intraperitoneal route")
  - (60213007, SCT, "Intramedullary route")
  - (72607000, SCT, "Intrathecal route")
  - (12130007, SCT, "Intra-articular route")
  - (C38244, NCIt, "Intraepithelial route")
  - (6064005, SCT, "Topical route")
  - (26643006, SCT, "Oral route")
  - (C38306, NCIt, "Transluminal route")
  - (37737002, SCT, "Intraluminal route")
  - (C38213, NCIt, "Extraluminal route")
  - (446406008, SCT, "By inhalation")
  - (37161004, SCT, "Per rectum")
  - (16857009, SCT, "Vaginal route")
  - (372463005, SCT, "Intracoronary route")
  - (372460008, SCT, "Intracardiac route")
  - (420287000, SCT, "Intraventricular route - cardiac")
  - (127070, DCM, "Retro-orbital route")
  - (46713006, SCT, "Nasal route")
  - (372464004, SCT, "Intradermal route")
  - (447122006, SCT, "Intratumor route")
  - (1259221004, SCT, "Intracorpus cavernosum route")
