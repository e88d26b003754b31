# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mitral Valve Anatomic Site
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.626
codes:
  - (399093001, SCT, "Medial Mitral Annulus")
  - (399086000, SCT, "Lateral Mitral Annulus")
  - (65197004, SCT, "Mitral Annulus")
