# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Aortopulmonary Connection Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.873
codes:
  - (83330001, SCT, "Patent Ductus Arteriosus")
  - (443096004, SCT, "Aorta to Pulmonary Artery Connection")
  - (439470001, SCT, "Arteriovenous Fistula")
