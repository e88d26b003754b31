# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Tomography Acquisition Parameters
table: C.8.17.8-1
section: C.8.17.8
attributes:
  - keyword: AxialLengthOfTheEye
    type: 2
    paragraph: para_8f90834c-482c-4002-af2c-31b9e5c24264
  - keyword: HorizontalFieldOfView
    type: 2
    paragraph: para_82be155c-ed88-4364-ba26-d21b6c5c5aa8
  - include: ophthalmic_acquisition_parameters
    paragraph: para_71488b46-ec2a-4848-9c5e-c9a3bda11f21
