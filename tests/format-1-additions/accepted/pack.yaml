format: 1
name: accepted
calculations: {slab: The slab, forms: Forms, standard: Standard slab}
usual: [slab]
on_request: [standard]
