# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Hemodynamic Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.768
codes:
  - (429561008, SCT, "Exertional hypotension")
  - (429198000, SCT, "Exertional hypertension")
  - (427989008, SCT, "Chronotropic incompetence")
