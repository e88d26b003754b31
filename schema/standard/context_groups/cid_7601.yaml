# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Head and Neck Cancer Anatomic Site
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.1012
codes:
  - (47975008, SCT, "base of tongue")
  - (16811007, SCT, "buccal mucosa")
  - (36360002, SCT, "floor of mouth")
  - (1307006, SCT, "glottis")
  - (81502006, SCT, "hypopharynx")
  - (4596009, SCT, "larynx")
  - (2048000, SCT, "lingual tonsil")
  - (48477009, SCT, "lip")
  - (38754007, SCT, "alveolar process of mandible")
  - (15924003, SCT, "maxillary sinus")
  - (279549004, SCT, "nasal cavity")
  - (71836000, SCT, "nasopharynx")
  - (74262004, SCT, "oral cavity")
  - (17861009, SCT, "oropharyngeal tonsil")
  - (31389004, SCT, "oropharynx")
  - (75573002, SCT, "palatine tonsil")
  - (2095001, SCT, "paranasal sinus")
  - (1849007, SCT, "pharyngeal recess")
  - (55940004, SCT, "pharyngeal tonsil")
  - (91207004, SCT, "pharyngotympanic tube")
  - (6217003, SCT, "pyriform sinus")
  - (85816001, SCT, "retromolar trigone")
  - (385294005, SCT, "salivary gland")
  - (119255006, SCT, "supraglottis")
  - (21974007, SCT, "tongue")
  - (303337002, SCT, "tonsil and adenoid")
  - (54993, FMA, "torus of pharyngotympanic tube")
  - (21058000, SCT, "tubal tonsil")
  - (C0221297, UMLS, "unknown primary neoplasia site")
  - (26140008, SCT, "uvula")
