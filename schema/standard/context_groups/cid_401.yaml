# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Audit Event Type Code
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.904
codes:
  - (110120, DCM, "Application Start")
  - (110121, DCM, "Application Stop")
  - (110122, DCM, "Login")
  - (110123, DCM, "Logout")
  - (110124, DCM, "Attach")
  - (110125, DCM, "Detach")
  - (110126, DCM, "Node Authentication")
  - (110127, DCM, "Emergency Override Started")
  - (110128, DCM, "Network Configuration")
  - (110129, DCM, "Security Configuration")
  - (110130, DCM, "Hardware Configuration")
  - (110131, DCM, "Software Configuration")
  - (110132, DCM, "Use of Restricted Function")
  - (110133, DCM, "Audit Recording Stopped")
  - (110134, DCM, "Audit Recording Started")
  - (110135, DCM, "Object Security Attributes Changed")
  - (110136, DCM, "Security Roles Changed")
  - (110137, DCM, "User Security Attributes Changed")
  - (110138, DCM, "Emergency Override Stopped")
  - (110139, DCM, "Remote Service Operation Started")
  - (110140, DCM, "Remote Service Operation Stopped")
  - (110141, DCM, "Local Service Operation Started")
  - (110142, DCM, "Local Service Operation Stopped")
  - (110143, DCM, "Authentication Decision")
  - (110144, DCM, "Authorization Decision")
  - (110145, DCM, "Session start")
  - (110146, DCM, "Session stop")
  - (110147, DCM, "Access Control Decision")
