# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Tomography Acquisition
table: C.8-32
section: C.8.7.7
attributes:
  - keyword: TomoLayerHeight
    type: 1
    paragraph: para_648364d3-0f0e-4163-afe5-059a4cf3b774
  - keyword: TomoAngle
    type: 3
    paragraph: para_44353ef0-c80e-4b47-9663-3c2eb39e6a9a
  - keyword: TomoTime
    type: 3
    paragraph: para_64967bee-5182-4f12-a776-74da0a413fbe
  - keyword: TomoType
    type: 3
    defined:
      - LINEAR
      - SPIRAL
      - POLYCYCLOIDAL
      - CIRCULAR
    paragraph: para_9bed604a-9bba-4942-984e-2c740b829263
  - keyword: TomoClass
    type: 3
    defined:
      - MOTION
      - TOMOSYNTHESIS
    paragraph: para_be807044-b973-42cd-a7da-90515578d2a4
  - keyword: NumberOfTomosynthesisSourceImages
    type: 3
    paragraph: para_0ceea8e6-9e9c-48ea-969e-7a5a35481399
