# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Area Method
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.620
codes:
  - (125210, DCM, "Area by Pressure Half-Time")
  - (125212, DCM, "Continuity Equation")
  - (125213, DCM, "Continuity Equation by Mean Velocity")
  - (125214, DCM, "Continuity Equation by Peak Velocity")
  - (125215, DCM, "Continuity Equation by Velocity Time Integral")
  - (125216, DCM, "Proximal Isovelocity Surface Area")
  - (125220, DCM, "Planimetry")
