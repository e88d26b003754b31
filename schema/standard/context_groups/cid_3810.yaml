# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Morphology
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.271
codes:
  - (1522000, SCT, "plaque")
  - (415582006, SCT, "stenosis")
  - (85659009, SCT, "aneurysm")
  - (710864009, SCT, "arterial dissection")
  - (65818007, SCT, "stent")
  - (26036001, SCT, "occlusion")
  - (128617001, SCT, "arteriovenous fistula")
  - (400210000, SCT, "angioma")
  - (25322007, SCT, "dilatation")
  - (416061003, SCT, "vascular coiling")
  - (15690004, SCT, "tortuosity")
  - (31113003, SCT, "diverticulum")
  - (107671003, SCT, "vascular sclerosis")
  - (396339007, SCT, "thrombus")
  - (22036004, SCT, "pseudoaneurysm")
  - (55584005, SCT, "embolism")
  - (31653004, SCT, "fibromuscular dysplasia")
