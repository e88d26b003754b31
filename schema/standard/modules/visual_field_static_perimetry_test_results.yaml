# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Field Static Perimetry Test Results
table: C.8.26.5-1
section: C.8.26.5
attributes:
  - keyword: VisualFieldMeanSensitivity
    type: 1C
    required_if: any(has_code(m.ConceptCodeSequence, "261004008", "SCT") for p in top.PerformedProtocolCodeSequence for c in p.ProtocolContextSequence for m in c.ContentItemModifierSequence)
    otherwise: allowed
    sentence: f6cd5bda87f3
    origin: reading
    paragraph: para_20715b66-1c6d-4cc3-9135-0fc696194e3b
  - keyword: VisualFieldTestNormalsFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_a68a87b5-d342-4957-bab3-047323165e72
  - keyword: ResultsNormalsSequence
    type: 1C
    required_if: VisualFieldTestNormalsFlag == "YES"
    sentence: 2ae60dcca06b
    items: 1
    paragraph: para_e736ded0-9031-4474-acb6-1751db94c07d
    attributes:
      - include: externally_sourced_data_set_identification
        paragraph: para_2b428231-eaad-4ecb-a862-4acc206d93bf
      - keyword: GlobalDeviationFromNormal
        type: 1
        paragraph: para_fba80e58-4aab-4418-aab9-60627c0db29d
      - keyword: GlobalDeviationProbabilityNormalsFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_d9e85f9d-ceff-4e61-9b95-23a5520fdf7f
      - keyword: GlobalDeviationProbabilitySequence
        type: 1C
        required_if: GlobalDeviationProbabilityNormalsFlag == "YES"
        sentence: 3c6a683260d9
        items: 1
        paragraph: para_66ba9be9-7261-4ff1-81c2-c1b031f0b814
        attributes:
          - keyword: GlobalDeviationProbability
            type: 1
            paragraph: para_cdd38194-7210-4136-bf73-55ce1be23caa
          - include: algorithm_identification
            paragraph: para_77b54724-89e9-4761-aa73-d9b1de3887d4
      - keyword: LocalizedDeviationFromNormal
        type: 1
        paragraph: para_72db30c8-0060-4723-9442-12bcf22857da
      - keyword: LocalDeviationProbabilityNormalsFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_f703601f-4b43-4a09-8e21-cb8682588a6c
      - keyword: LocalizedDeviationProbabilitySequence
        type: 1C
        required_if: LocalDeviationProbabilityNormalsFlag == "YES"
        sentence: 6d3b260c130b
        items: 1
        paragraph: para_671fead8-a716-4fe3-88b1-063295485823
        attributes:
          - keyword: LocalizedDeviationProbability
            type: 1
            paragraph: para_8cb0585e-6ee1-482b-92a5-f388ec3e5fdf
          - include: algorithm_identification
            paragraph: para_43c944a0-2dd2-4667-b5b2-79a5f57a4c57
  - keyword: ShortTermFluctuationCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_26345786-f124-4f2c-bfab-09f6116f7fa5
  - keyword: ShortTermFluctuation
    type: 1C
    required_if: ShortTermFluctuationCalculated == "YES"
    sentence: 3ca5f94c0577
    paragraph: para_4350eb8f-8573-4971-bdb9-84c6713abc20
  - keyword: ShortTermFluctuationProbabilityCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1ba03aac-3338-4e75-ac7a-5b31e7a13316
  - keyword: ShortTermFluctuationProbability
    type: 1C
    required_if: ShortTermFluctuationProbabilityCalculated == "YES"
    sentence: 485016fa48bb
    paragraph: para_1214feab-99cd-43d3-8898-51c293e7fc22
  - keyword: CorrectedLocalizedDeviationFromNormalCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1cb53722-f3e7-4585-9a3b-8e19169ec0bb
  - keyword: CorrectedLocalizedDeviationFromNormal
    type: 1C
    required_if: CorrectedLocalizedDeviationFromNormalCalculated == "YES"
    sentence: 9dbd62c7632a
    paragraph: para_b1a05c76-f3c8-4c10-8a89-a907683b8a51
  - keyword: CorrectedLocalizedDeviationFromNormalProbabilityCalculated
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_c5a5ab52-2e9a-43b9-8232-3ccf4e4797a5
  - keyword: CorrectedLocalizedDeviationFromNormalProbability
    type: 1C
    required_if: CorrectedLocalizedDeviationFromNormalProbabilityCalculated == "YES"
    sentence: 6f0fea7e12fa
    paragraph: para_90e51d97-f5ce-43c7-90db-98773d159b27
  - keyword: VisualFieldGlobalResultsIndexSequence
    type: 3
    items: 1-n
    paragraph: para_e184934a-6867-42d9-aceb-bc76dc73b132
    attributes:
      - include: ophthalmic_visual_field_global_index
        paragraph: para_e9cc7112-9631-4626-b51b-737779228c3b
