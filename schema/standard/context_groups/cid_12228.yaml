# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Volume Method
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.619
codes:
  - (125204, DCM, "Area-Length Biplane")
  - (125205, DCM, "Area-Length Single Plane")
  - (125211, DCM, "Biplane Ellipse")
  - (125226, DCM, "Single Plane Ellipse")
  - (125206, DCM, "Cube Method")
  - (125207, DCM, "Method of Disks, Biplane")
  - (125208, DCM, "Method of Disks, Single Plane")
  - (125209, DCM, "Teichholz")
  - (125227, DCM, "Modified Simpson")
  - (125228, DCM, "Bullet Method")
