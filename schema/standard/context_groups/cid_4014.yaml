# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: View for Mammography
extensible: false
group_version: "20090717"
uid: 1.2.840.10008.6.1.298
codes:
  - (399260004, SCT, "medio-lateral")
  - (399368009, SCT, "medio-lateral oblique")
  - (399352003, SCT, "latero-medial")
  - (399099002, SCT, "latero-medial oblique")
  - (399162004, SCT, "cranio-caudal")
  - (399196006, SCT, "caudo-cranial (from below)")
  - (399188001, SCT, "superolateral to inferomedial oblique")
  - (441555000, SCT, "inferomedial to superolateral oblique")
  - (399192008, SCT, "cranio-caudal exaggerated laterally")
  - (399101009, SCT, "cranio-caudal exaggerated medially")
  - (127457009, SCT, "tissue specimen from breast")
