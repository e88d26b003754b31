# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Derivation Image
table: C.7.6.16-7
section: C.7.6.16.2.6
attributes:
  - keyword: DerivationImageSequence
    type: 2
    items: 0-n
    paragraph: para_d69233c4-13da-4c68-8516-a043ccd4940d
    attributes:
      - keyword: DerivationDescription
        type: 3
        paragraph: para_ec35d0a9-7a09-448a-8ee8-973ab04979ed
      - keyword: DerivationCodeSequence
        type: 1C
        required_if: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
        otherwise: allowed
        sentence: 995a2a82f150
        items: 1-n
        paragraph: para_b214d77b-5f9d-4c3c-8c34-b1e148d15ec2
        attributes:
          - include: code_sequence
            paragraph: para_9b13f626-4fd7-48d1-ae9a-2f35f344f8e1
      - keyword: SourceImageSequence
        type: 2
        items: 0-n
        paragraph: para_38842ac5-d9cb-4264-bf88-6f7d4748980c
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_78fdad00-5bff-42df-b965-0b0c055cff5c
          - keyword: PurposeOfReferenceCodeSequence
            type: 1C
            required_if: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
            otherwise: allowed
            sentence: 995a2a82f150
            items: 1
            paragraph: para_8d7d4a1a-3ee1-4347-a36e-59746a78678d
            attributes:
              - include: code_sequence
                paragraph: para_beb90cf3-f6e9-4232-b4d4-2f62c7224576
          - keyword: SpatialLocationsPreserved
            type: 3
            enumerated:
              - "YES"
              - "NO"
              - REORIENTED_ONLY
            paragraph: para_1392a7a6-47ce-4682-84b5-04aec6523919
          - keyword: PatientOrientation
            type: 1C
            required_if: SpatialLocationsPreserved == "REORIENTED_ONLY"
            sentence: addd9d9bd553
            paragraph: para_fcd04da0-4438-4712-8058-c66e05a8fdd6
