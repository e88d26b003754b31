# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Plane Position (Patient)
table: C.7.6.16-4
section: C.7.6.16.2.3
attributes:
  - keyword: PlanePositionSequence
    type: 1
    items: 1
    paragraph: para_2c06b2ff-6ef9-44df-8ccc-8e608e93fde2
    attributes:
      - keyword: ImagePositionPatient
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" and frame.VolumetricProperties != "DISTORTED") or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8"
        otherwise: allowed
        sentence: 666cdd2ce526
        paragraph: para_b0388894-c20a-488a-9971-75668bcd53a6
