# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Inhalational Anesthesia Agent for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1089
codes:
  - (31811003, SCT, "Carbon dioxide")
  - (259153006, SCT, "Chloroform")
  - (386841003, SCT, "Desflurane")
  - (259170003, SCT, "Diethyl ether")
  - (387176008, SCT, "Enflurane")
  - (387351001, SCT, "Halothane")
  - (387368002, SCT, "Isoflurane")
  - (11136004, SCT, "Methoxyflurane")
  - (111132001, SCT, "Nitrous oxide")
  - (386842005, SCT, "Sevoflurane")
