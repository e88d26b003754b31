# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anesthesia Maintenance Code Type from Anesthesia Quality Initiative
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1081
codes:
  - (112987001, SCT, "Inhalation anesthesia system closed rebreathing primary agent")
  - (44812007, SCT, "Inhalation anesthesia system closed no rebreathing primary agent")
