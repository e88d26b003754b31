# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Lens
extensible: true
group_version: "20040921"
uid: 1.2.840.10008.6.1.321
codes:
  - (409897002, SCT, "Indirect ophthalmoscopy lens")
  - (409783000, SCT, "Concave contact fundus lens")
  - (410688004, SCT, "Concave noncontact fundus lens")
  - (410686000, SCT, "Contact fundus lens")
  - (389156006, SCT, "Goniolens")
  - (410687009, SCT, "Convex noncontact fundus lens")
  - (410685001, SCT, "Noncontact fundus lens")
  - (410689007, SCT, "Convex contact fundus lens")
