# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Reference Basis - Head
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1123
codes:
  - (69105007, SCT, "Carotid Artery")
  - (84301002, SCT, "External Auditory Meatus")
  - (24532009, SCT, "Foramen Magnum")
  - (55060009, SCT, "Frontal sinus")
  - (61671002, SCT, "Internal Auditory Meatus")
  - (61242005, SCT, "Lateral Canthus")
  - (91609006, SCT, "Mandible")
  - (59066005, SCT, "Mastoid bone")
  - (91716001, SCT, "Mastoid cells and antra")
  - (15924003, SCT, "Maxillary sinus")
  - (264779, FMA, "Nasion")
  - (363654007, SCT, "Orbital structure")
  - (42575006, SCT, "Pituitary Fossa")
  - (89546000, SCT, "Skull")
  - (60911003, SCT, "Temporal Bone")
  - (88986008, SCT, "Vertex of Head")
